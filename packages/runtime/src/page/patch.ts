// The three ways in which the launcher stands in front of the platform. Each passes over what a browser lacks.

// biome-ignore lint/suspicious/noExplicitAny: these wrap members of every signature.
export type Any = any;

export const scope: Any = globalThis;

export const prototypeOf = (name: string, realm: Any = scope): Any => realm[name]?.prototype;

/** @param wrapper Its `native` is bound to `self`. */
export function wrapMethod(
  owner: Any,
  name: string,
  wrapper: (native: (...args: Any[]) => Any, args: Any[], self: Any) => unknown,
): void {
  const native = owner?.[name];
  if (!native) return;
  owner[name] = new Proxy(native, {
    apply: (_, self, args) => wrapper((...given) => native.apply(self, given), args, self),
  });
}

export function wrapConstructor(
  name: string,
  wrapper: (native: (...args: Any[]) => Any, args: Any[]) => object,
  realm: Any = scope,
): void {
  realm[name] &&= new Proxy(realm[name], {
    construct: (native, args, target) => wrapper((...given) => Reflect.construct(native, given, target), args),
  });
}

export function wrapProperty(
  owner: Any,
  name: string,
  read: (value: Any, self: Any) => unknown,
  write?: (native: (value: unknown) => void, value: Any, self: Any) => void,
): void {
  const { get, set } = (owner && Object.getOwnPropertyDescriptor(owner, name)) ?? {};
  if (!get) return;
  Object.defineProperty(owner, name, {
    get() {
      return read(get.call(this), this);
    },
    set:
      set && write
        ? function (this: unknown, value) {
            write((given) => set.call(this, given), value, this);
          }
        : set,
  });
}

/** Gives one object a value of its own, in front of its class's. */
export const override = <T>(object: T, name: string, value: unknown): T =>
  Object.defineProperty(object, name, { value, configurable: true, writable: true });

const { getAttribute, setAttribute } = (prototypeOf("Element") ?? {}) as Element;

/** As the browser has it. */
export const realAttribute = (element: Element, name: string): string | null => getAttribute.call(element, name);

export const setRealAttribute = (element: Element, name: string, value: string): void =>
  setAttribute.call(element, name, value);

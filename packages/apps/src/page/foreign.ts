// Tells where a page is SVG or MathML, in which `<script>`, `<style>` and `<title>` are read by other rules.
import { attributeOf, type Element } from "./html.ts";

type Namespace = "html" | "svg" | "math";

interface OpenElement {
  name: string;
  namespace: Namespace;
  /** Whether the tags inside it are HTML's. */
  holdsHTML: boolean;
}

const setOf = (names: string): Set<string> => new Set(names.split(" "));

/** HTML's elements that have no end tag. */
export const VOID: Set<string> = setOf(
  "area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr",
);

/** The start tags that close a drawing or a formula which was left open. */
const BREAKING = setOf(
  "b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4 h5 h6 head hr i img li listing menu meta nobr ol p pre ruby s small span strong strike sub sup table tt u ul var",
);

const HOLDING_HTML = { svg: setOf("foreignobject desc title"), math: setOf("mi mo mn ms mtext") };

const breaksOut = ({ tagName, attrs }: Element): boolean =>
  BREAKING.has(tagName) || (tagName === "font" && attrs.some(({ name }) => /^(?:color|face|size)$/.test(name)));

function holdsHTML(element: Element, namespace: Namespace): boolean {
  if (namespace === "html" || HOLDING_HTML[namespace].has(element.tagName)) return true;
  const encoding = element.tagName === "annotation-xml" && attributeOf(element, "encoding");
  return !!encoding && /^(?:text\/html|application\/xhtml\+xml)$/i.test(encoding);
}

export class ForeignContent {
  /** From the outermost `<svg>` or `<math>` inwards. */
  readonly #open: OpenElement[] = [];
  /** How many of each name are open around that. The end tag of one closes the drawing too. */
  readonly #around = new Map<string, number>();

  /** Whether a start tag here is read by the rules of SVG and MathML. */
  get takesTags(): boolean {
    return this.#open.at(-1)?.holdsHTML === false;
  }

  /** Gives whether the element is foreign. */
  start(element: Element, isSelfClosing: boolean): boolean {
    const { tagName: name } = element;
    if (this.takesTags && breaksOut(element)) this.#breakOut();
    const parent = this.#open.at(-1);
    const inherits = parent && !parent.holdsHTML && !(name === "svg" && parent.name === "annotation-xml");
    const namespace = inherits ? parent.namespace : name === "svg" || name === "math" ? name : "html";
    const isForeign = namespace !== "html";
    if (isForeign ? isSelfClosing : VOID.has(name)) return isForeign;
    if (parent || isForeign) this.#open.push({ name, namespace, holdsHTML: holdsHTML(element, namespace) });
    else this.#around.set(name, (this.#around.get(name) ?? 0) + 1);
    return isForeign;
  }

  end(name: string): void {
    if (name === "p" || name === "br") this.#breakOut();
    const index = this.#open.findLastIndex((open) => open.name === name);
    const count = this.#around.get(name);
    if (index >= 0) this.#open.length = index;
    else if (count && name !== "body" && name !== "html") {
      this.#around.set(name, count - 1);
      if (this.#open.length) this.#open.length = 0;
    }
  }

  #breakOut(): void {
    while (this.takesTags) this.#open.pop();
  }
}

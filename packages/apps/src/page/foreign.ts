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
  /** Of all that have been inside one. */
  readonly #seenNames = new Set<string>();

  get isOpen(): boolean {
    return this.#open.length > 0;
  }

  /** Whether a start tag here is read by the rules of SVG and MathML. */
  get takesTags(): boolean {
    return this.#open.at(-1)?.holdsHTML === false;
  }

  /** Gives whether the element is foreign. */
  start(element: Element, isSelfClosing: boolean): boolean {
    const { tagName: name } = element;
    if (this.takesTags && breaksOut(element)) this.#breakOut();
    const isRoot = name === "svg" || name === "math";
    if (!this.isOpen && !isRoot) return false;
    const parent = this.#open.at(-1);
    const inherits = parent && !parent.holdsHTML && !(name === "svg" && parent.name === "annotation-xml");
    const namespace = inherits ? parent.namespace : isRoot ? name : "html";
    const isForeign = namespace !== "html";
    this.#seenNames.add(name);
    const isEmpty = isForeign ? isSelfClosing : VOID.has(name);
    if (!isEmpty) this.#open.push({ name, namespace, holdsHTML: holdsHTML(element, namespace) });
    return isForeign;
  }

  end(name: string): void {
    if (!this.isOpen) return;
    const index = this.#open.findLastIndex((open) => open.name === name);
    if (index >= 0) this.#open.length = index;
    // One too many of the drawing's own means nothing. Any other is taken to close an element around the drawing.
    else if (!this.#seenNames.has(name) || BREAKING.has(name)) this.#breakOut();
  }

  #breakOut(): void {
    while (this.takesTags) this.#open.pop();
  }
}

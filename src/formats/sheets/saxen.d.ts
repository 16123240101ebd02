// The package has no types. This is as much of it as xml.ts uses.
declare module "saxen" {
  export class Parser {
    on(event: "openTag", handle: (name: string, attributes: () => Record<string, string> | false) => void): void;
    on(event: "closeTag" | "text" | "cdata", handle: (value: string) => void): void;
    /** Throws at the first error. */
    parse(xml: string): void;
  }
}

const TAGS = 'highlight|codeblock|mermaid|katex';

/** The tags around code in Jekyll's and Hugo's templates: `{% highlight ruby %}`, `{{< highlight go >}}`. */
export const TEMPLATE_LISTING = {
  // A tag that closes itself holds nothing.
  opening: new RegExp(String.raw`(?:\{%-?|\{\{[<%]) *(?:${TAGS})(?=[\s%>])(?![^{}\n]*\/[>%]\}\})`),
  closing: new RegExp(String.raw`\{%-? *end(?:${TAGS}) *-?%\}|\{\{[<%] *\/ *(?:${TAGS}) *[>%]\}\}`),
};

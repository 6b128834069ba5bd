/** A labelled row from text marked as `«typed→meant:kind»`. */
export function row(marked: string) {
  const edits = [];
  let removed = 0;
  const text = marked.replace(/«(.*?)→(.*?):(\w+)»/g, (mark, typed, fix, kind, at) => {
    edits.push({ start: at - removed, end: at - removed + typed.length, fix, kind });
    removed += mark.length - typed.length;
    return typed;
  });
  return { text, edits };
}

export const jsonLines = (rows: object[]) => `${rows.map((value) => JSON.stringify(value)).join('\n')}\n`;

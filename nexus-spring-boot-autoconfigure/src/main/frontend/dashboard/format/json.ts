const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|\{\s*\}|\[\s*\]|[{}[\],:]|[^\s"{}[\],:]+/g;

export function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Indents JSON, and leaves other text alone. It moves only white space, since parsing would round a long. */
export function indented(text: string): string {
  if (parsed(text) === undefined) {
    return text;
  }
  let depth = 0;
  const line = (change: number) => `\n${"  ".repeat((depth += change))}`;
  return (text.match(TOKEN) ?? [])
    .map((token) => {
      switch (token) {
        case "{":
        case "[":
          return token + line(1);
        case "}":
        case "]":
          return line(-1) + token;
        case ",":
          return token + line(0);
        default:
          return token === ":" ? ": " : token;
      }
    })
    .join("");
}

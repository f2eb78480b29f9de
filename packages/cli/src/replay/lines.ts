import { detectEncoding } from "@claimgate/gate";

/** A record is far shorter. */
const MAX_LINE_LENGTH = 1024 * 1024;

/**
 * The lines of a UTF-8 or UTF-16 stream, a batch at a time. One that is too long comes as
 * `undefined`.
 */
export async function* readLines(
  chunks: AsyncIterable<Buffer>,
): AsyncGenerator<(string | undefined)[]> {
  let rest: string | undefined = "";
  let endedInReturn = false;
  for await (const text of decodeChunks(chunks)) {
    if (text === "") {
      continue;
    }
    const [first = "", ...others] = (endedInReturn ? text.replace(/^\n/, "") : text).split(
      /\r\n?|\n/,
    );
    endedInReturn = text.endsWith("\r");
    const lines: (string | undefined)[] = [
      rest !== undefined && rest.length + first.length <= MAX_LINE_LENGTH
        ? rest + first
        : undefined,
      ...others,
    ];
    rest = lines.pop();
    yield lines;
  }
  if (rest !== "") {
    yield [rest];
  }
}

async function* decodeChunks(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let start = Buffer.alloc(0);
  for await (const chunk of chunks) {
    if (decoder !== undefined) {
      yield decoder.decode(chunk, { stream: true });
      continue;
    }
    // A pipe may give one byte first, and it takes two to tell the encoding.
    start = Buffer.concat([start, chunk]);
    if (start.length < 2) {
      continue;
    }
    decoder = new TextDecoder(detectEncoding(start));
    yield decoder.decode(start, { stream: true });
  }
  yield decoder?.decode() ?? start.toString();
}

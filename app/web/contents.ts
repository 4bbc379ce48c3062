// What `bspwalk publish` put into the page.

import {element} from './dom';
import {Refusal} from './notice';

export interface Choice {
  name: string;
  help: string;
}

/** publish/manifest.cpp writes it. */
export interface Manifest {
  title: string;
  views: string[];
  tours: string[];
  /** Lowest first. */
  storeys: string[];
  flies: boolean;
  navigations: Choice[];
  orders: Choice[];
  culls: Choice[];
  flightViews: Choice[];
  /** The length of each texture's WebP file. */
  pictureBytes: number[];
  tree: Record<'polygons'|'fragments'|'splits'|'nodes'|'height'|'growth', number>;
}

export function readManifest(): Manifest {
  return JSON.parse(element('manifest', HTMLScriptElement).text) as Manifest;
}

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const quick = Uint8Array as {fromBase64?: (text: string) => Uint8Array<ArrayBuffer>};
  if (quick.fromBase64) return quick.fromBase64(text);
  const letters = atob(text);
  const bytes = new Uint8Array(letters.length);
  for (let i = 0; i < bytes.length; ++i) bytes[i] = letters.charCodeAt(i);
  return bytes;
}

/** The pieces of a block of data. Each leaves the document as it is read, to free its memory. */
function piecesOf(name: string, report?: (share: number) => void): ReadableStream<BufferSource> {
  const pieces = document.querySelectorAll<HTMLScriptElement>(`[data-base64="${name}"]`);
  let done = 0;
  return new ReadableStream({
    pull(stream): void {
      const piece = pieces[done++];
      if (!piece) return stream.close();
      stream.enqueue(fromBase64(piece.text));
      piece.remove();
      report?.(done / pieces.length);
    },
  });
}

async function gathered(stream: ReadableStream): Promise<Uint8Array<ArrayBuffer>> {
  try {
    return new Uint8Array(await new Response(stream).arrayBuffer());
  } catch {
    throw new Refusal('This file is damaged. Ask its sender for another copy.');
  }
}

export function readPlain(name: string): Promise<Uint8Array<ArrayBuffer>> {
  return gathered(piecesOf(name));
}

export function readDeflated(
    name: string, report?: (share: number) => void): Promise<Uint8Array<ArrayBuffer>> {
  return gathered(piecesOf(name, report).pipeThrough(new DecompressionStream('deflate')));
}

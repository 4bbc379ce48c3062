// The engine's WebAssembly module. wasm/exports.cpp is the other side of all this.

import {Heap} from './heap';
import {Refusal} from './notice';
import {openGlCalls} from './webgl';

/** page::Effort. */
export const Effort = {
  first: 0,
  moving: 1,
  still: 2
} as const;

/** A place in one of the manifest's lists, or `none`. */
export type Place = number;
export const none: Place = -1;

export interface Status {
  moving: boolean;
  paused: boolean;
  navigation: Place;
  view: Place;
  tour: Place;
  storey: Place;
  hasSection: boolean;
  xray: number;
  order: Place;
  cull: Place;
  splitEdges: boolean;
  /** How many polygons are painted, or `none` for all. */
  painted: number;
  flightView: Place;
  /** The opacity of the other picture of a fade. */
  fade: number;
  /** The eye, the focal point, the angle, 1 if orthographic, and the picture's top or zeros. */
  camera: number[];
  instruments:
      {speed: number, heading: number, height: number|null, throttle: number, crashed: boolean}|
      null;
  frame: Record<'drawn'|'outside'|'backFacing'|'hidden'|'sortMs', number>;
}

/** Sizes are in pixels, and drags in heights of the picture. */
interface Calls {
  memory: WebAssembly.Memory;
  _initialize(): void;
  receive(bytes: number): number;
  open(width: number, height: number, fitsWindow: boolean): void;
  texturePixels(texture: number): number;
  attach(
      samples: number, blendsFloats: boolean, side: number, layers: number, units: number,
      anisotropy: number, subpixelBits: number): void;
  detach(): void;
  paint(width: number, height: number, effort: number, lineScale: number, ofAfterimage: boolean):
      void;
  countPolygons(): number;
  status(): number;

  hold(right: number, up: number, forward: number, pace: number, passes: boolean, brakes: boolean):
      void;
  turn(x: number, y: number): void;
  pan(x: number, y: number): void;
  zoom(notches: number): void;
  throttle(share: number): void;
  /** From (0, 0) at the top left to (1, 1). */
  click(x: number, y: number, isDouble: boolean): void;
  advance(seconds: number, width: number, height: number): void;

  navigate(mode: Place): void;
  goHome(): void;
  goTo(view: Place): void;
  play(tour: Place): void;
  arrive(): void;
  pause(pauses: boolean): void;
  showStorey(storey: Place): void;
  setCamera(...camera: number[]): void;
  setXray(xray: number): void;
  setOrder(order: Place): void;
  setCull(cull: Place): void;
  setSplitEdges(shown: boolean): void;
  setPainted(count: number): void;
  setFlightView(view: Place): void;
}

/** The C library asks for no more than a clock. It has files only to report its own failures. */
function systemCalls(heap: Heap): WebAssembly.ModuleImports {
  const badFile = (): number => 8;
  return {
    clock_time_get: (_clock: number, _precision: bigint, at: number): number => {
      const nanoseconds = BigInt(Math.round(1e6 * performance.now()));
      new DataView(heap.memory.buffer).setBigUint64(at >>> 0, nanoseconds, true);
      return 0;
    },
    fd_close: badFile,
    fd_seek: badFile,
    fd_write: badFile,
  };
}

export class Engine {
  private constructor(
      readonly calls: Calls, readonly heap: Heap, private readonly gl: WebGL2RenderingContext) {}

  static async start(code: BufferSource, gl: WebGL2RenderingContext): Promise<Engine> {
    const module = await WebAssembly.compile(code).catch(() => {
      throw new Refusal('This browser is too old for the walkthrough: it needs WebAssembly SIMD.');
    });
    const heap = new Heap();
    const fail = (cause: number): never => {
      throw new Error(heap.text(cause));
    };
    const instance = await WebAssembly.instantiate(
        module,
        {env: openGlCalls(gl, heap), wasi_snapshot_preview1: systemCalls(heap), page: {fail}});
    const calls = instance.exports as unknown as Calls;
    heap.memory = calls.memory;
    calls._initialize();
    return new Engine(calls, heap, gl);
  }

  /** For the next call. */
  send(bytes: Uint8Array): void {
    this.heap.bytes(this.calls.receive(bytes.length), bytes.length).set(bytes);
  }

  status(): Status {
    return JSON.parse(this.heap.text(this.calls.status())) as Status;
  }

  /** Tells it what the context can do, and puts the model there. */
  attach(): void {
    const gl = this.gl;
    const limit = (name: number): number => Number(gl.getParameter(name));
    const floats = Boolean(
        gl.getExtension('EXT_color_buffer_float') ??
        gl.getExtension('EXT_color_buffer_half_float'));
    const counts =
        gl.getInternalformatParameter(
            gl.RENDERBUFFER, floats ? gl.RGBA16F : gl.SRGB8_ALPHA8, gl.SAMPLES) as Int32Array |
        null;
    const filter = gl.getExtension('EXT_texture_filter_anisotropic');
    const names = gl.getExtension('WEBGL_debug_renderer_info');
    this.send(new TextEncoder().encode(
        String(gl.getParameter(names?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER))));
    this.calls.attach(
        counts?.includes(4) ? 4 : 1, floats,
        Math.min(limit(gl.MAX_TEXTURE_SIZE), limit(gl.MAX_RENDERBUFFER_SIZE)),
        limit(gl.MAX_ARRAY_TEXTURE_LAYERS), limit(gl.MAX_TEXTURE_IMAGE_UNITS),
        filter ? limit(filter.MAX_TEXTURE_MAX_ANISOTROPY_EXT) : 1, limit(gl.SUBPIXEL_BITS));
  }
}

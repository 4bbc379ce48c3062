// The frame loop. It paints only when something has changed.

import {element} from './dom';
import {Effort, type Engine, type Status} from './engine';
import {showFailure, showPicture, showProgress} from './notice';
import {giveTextures} from './textures';

const restMs = 180;
/** A stall must not fling the camera away. */
const longestStepSeconds = 0.5;
const mostPixels = 4e6;
const slowFrameMs = 50;

export class Viewer {
  /** Called before each frame. Returns whether anything is held that may move the camera. */
  steer: (seconds: number) => boolean = () => false;
  /** Called after each frame. */
  watch: (status: Status, isStill: boolean) => void = () => undefined;

  private readonly fade = element('fade', HTMLCanvasElement);
  private state: 'detached'|'attached'|'failed' = 'detached';
  private frameRequest = 0;
  private restTimer = 0;
  /** Of the frame before, while frames follow each other. */
  private lastTime: number|undefined;
  /** Of each side of a moving frame, on a device that is slow. */
  private share = 1;
  private fadeFrom: number|undefined;

  /** A `bare` one paints nothing less than its best. */
  constructor(
      private readonly canvas: HTMLCanvasElement, private readonly gl: WebGL2RenderingContext,
      readonly engine: Engine, private pictures: ImageBitmap[], private readonly bare: boolean) {}

  start(): void {
    this.canvas.addEventListener('webglcontextlost', () => this.guard(() => this.detach()));
    this.canvas.addEventListener('webglcontextrestored', () => this.guard(() => this.attach()));
    // The first call only tells the size that it has.
    let sizes = 0;
    new ResizeObserver(() => sizes++ > 0 && this.wake()).observe(this.canvas);
    this.guard(() => this.gl.isContextLost() ? this.detach() : this.attach());
  }

  /** Does something to the engine, and shows the result. */
  act(work: (calls: Engine['calls']) => void): void {
    this.guard(() => work(this.engine.calls));
    this.wake();
  }

  wake(): void {
    if (this.frameRequest !== 0 || this.state !== 'attached') return;
    clearTimeout(this.restTimer);
    document.body.dataset['settled'] = 'false';
    this.frameRequest = requestAnimationFrame(time => this.guard(() => this.frame(time)));
  }

  /** The engine cannot go on from a failure. */
  private guard(work: () => void): void {
    if (this.state === 'failed') return;
    try {
      work();
    } catch (error) {
      this.state = 'failed';
      showFailure(error);
    }
  }

  private attach(): void {
    giveTextures(this.pictures, this.engine, this.gl);
    if (this.gl.isContextLost()) return;
    for (const picture of this.pictures.splice(0)) picture.close();
    this.engine.attach();
    this.state = 'attached';
    this.paint(this.bare ? Effort.still : Effort.first);
    showPicture();
    if (this.engine.status().moving) {
      this.wake();
    } else if (!this.bare) {
      this.restSoon();
    }
  }

  private detach(): void {
    this.state = 'detached';
    cancelAnimationFrame(this.frameRequest);
    clearTimeout(this.restTimer);
    this.frameRequest = 0;
    this.lastTime = undefined;
    this.engine.calls.detach();
    showProgress('The browser has taken the graphics away. Waiting to have them back');
  }

  private frame(time: number): void {
    this.frameRequest = 0;
    const ms = time - (this.lastTime ?? time - 1000 / 60);
    if (ms > slowFrameMs) this.share = Math.max(0.85 * this.share, 0.35);
    if (ms < slowFrameMs / 2 && this.lastTime) this.share = Math.min(1.02 * this.share, 1);
    const seconds = Math.min(ms / 1000, longestStepSeconds);
    const isHeld = this.steer(seconds);
    this.engine.calls.advance(seconds, ...this.sizeAt(1));
    const goesOn = this.paint(this.bare ? Effort.still : Effort.moving).moving || isHeld;
    this.lastTime = time;
    if (goesOn) return this.wake();
    // A drag asks for its frames one by one.
    requestAnimationFrame(() => {
      if (this.frameRequest === 0 && this.lastTime === time) this.lastTime = undefined;
    });
    if (!this.bare) this.restSoon();
  }

  private restSoon(): void {
    this.restTimer = window.setTimeout(() => this.guard(() => this.paint(Effort.still)), restMs);
  }

  /** The picture's size in pixels. Few shares are used, since each change makes new buffers. */
  private sizeAt(share: number): [number, number] {
    const {clientWidth: width, clientHeight: height} = this.canvas;
    const most = this.bare ? Infinity : Math.min(Math.sqrt(mostPixels / (width * height)), 2);
    const scale = Math.min(devicePixelRatio, most) * Math.ceil(4 * share) / 4;
    return [Math.max(Math.round(scale * width), 2), Math.max(Math.round(scale * height), 2)];
  }

  private paint(effort: number): Status {
    const {canvas, engine} = this;
    const [width, height] = this.sizeAt(effort === Effort.moving ? this.share : 1);
    if (canvas.width !== width || canvas.height !== height)
      [canvas.width, canvas.height] = [width, height];
    const lineScale = Math.max(height / Math.max(canvas.clientHeight, 1), 1);
    const {fade, view} = engine.status();
    // Half way through a fade, its two pictures change places.
    if (fade > 0 && (this.fade.hidden || this.fadeFrom !== view)) {
      engine.calls.paint(width, height, effort, lineScale, true);
      [this.fade.width, this.fade.height, this.fadeFrom] = [width, height, view];
      this.fade.getContext('2d')?.drawImage(canvas, 0, 0);
    }
    this.fade.hidden = fade === 0;
    this.fade.style.opacity = String(fade);
    engine.calls.paint(width, height, effort, lineScale, false);
    const status = engine.status();
    const isStill = effort === Effort.still && !status.moving;
    document.body.dataset['settled'] = String(isStill);
    this.watch(status, isStill);
    return status;
  }
}

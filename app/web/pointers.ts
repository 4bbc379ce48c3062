// The mouse and fingers on the picture.

import type {Viewer} from './viewer';

/** How far a pointer may stray and still be a tap, in the page's pixels. */
const tapSlack = 8;
const tapMs = 500;
/** As in engine/camera/orbit_camera.cpp. */
const zoomPerNotch = 0.87;

interface Grip {
  x: number;
  y: number;
  /** Between two fingers; 0 for one. */
  spread: number;
}

function gripOf(pointers: Map<number, PointerEvent>): Grip {
  const [first, second = first] = pointers.values();
  if (!first || !second) return {x: 0, y: 0, spread: 0};
  return {
    x: (first.clientX + second.clientX) / 2,
    y: (first.clientY + second.clientY) / 2,
    spread: Math.hypot(first.clientX - second.clientX, first.clientY - second.clientY),
  };
}

export function followPointers(canvas: HTMLCanvasElement, viewer: Viewer): void {
  const pointers = new Map<number, PointerEvent>();
  /** Where one went down, for as long as it may be a tap. */
  let tap: PointerEvent|undefined;
  const click = (event: MouseEvent, isDouble: boolean): void => viewer.act(
      calls => calls.click(
          event.clientX / canvas.clientWidth, event.clientY / canvas.clientHeight, isDouble));

  canvas.addEventListener('pointerdown', event => {
    canvas.setPointerCapture(event.pointerId);
    tap = pointers.size === 0 && event.button === 0 ? event : undefined;
    pointers.set(event.pointerId, event);
  });
  canvas.addEventListener('pointermove', event => {
    if (!pointers.has(event.pointerId)) return;
    if (tap && Math.hypot(event.clientX - tap.clientX, event.clientY - tap.clientY) < tapSlack)
      return;
    tap = undefined;
    const before = gripOf(pointers);
    const now = gripOf(pointers.set(event.pointerId, event));
    const x = (now.x - before.x) / canvas.clientHeight;
    const y = (now.y - before.y) / canvas.clientHeight;
    const pans = pointers.size > 1 || event.buttons > 1 || event.ctrlKey;
    viewer.act(calls => {
      if (before.spread > 0 && now.spread > 0)
        calls.zoom(Math.log(before.spread / now.spread) / Math.log(zoomPerNotch));
      return pans ? calls.pan(x, y) : calls.turn(x, y);
    });
  });
  canvas.addEventListener('pointerup', event => {
    if (tap && event.timeStamp - tap.timeStamp < tapMs) click(tap, false);
    tap = undefined;
  });
  canvas.addEventListener('lostpointercapture', event => pointers.delete(event.pointerId));
  canvas.addEventListener('dblclick', event => click(event, true));
  canvas.addEventListener('contextmenu', event => event.preventDefault());
  canvas.addEventListener('wheel', event => {
    event.preventDefault();
    // A pinch on a trackpad comes as small steps with Ctrl.
    const notch = event.deltaMode !== WheelEvent.DOM_DELTA_PIXEL ? 3 : event.ctrlKey ? 15 : 100;
    viewer.act(calls => calls.zoom(-event.deltaY / notch));
  }, {passive: false});
}

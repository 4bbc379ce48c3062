// What moves the camera for as long as it is held: keys, and the stick for a thumb.

import {element, isPressed} from './dom';
import type {Viewer} from './viewer';

/** By their places on the keyboard, whatever its letters. */
const axes = {
  right: [['KeyD', 'ArrowRight'], ['KeyA', 'ArrowLeft']],
  up: [['KeyE'], ['KeyQ']],
  forward: [['KeyW', 'ArrowUp'], ['KeyS', 'ArrowDown']],
  turnRight: [['KeyL'], ['KeyJ']],
  turnDown: [['KeyK'], ['KeyI']],
  zoom: [['Equal', 'NumpadAdd'], ['Minus', 'NumpadSubtract']],
} as const;
const steeringKeys = new Set<string>([...Object.values(axes).flat(2), 'KeyF']);
const picturesASecond = 0.5;
const notchesASecond = 6;

/** Whether the key is for the control that has the focus. */
function isForControl(event: KeyboardEvent): boolean {
  const {target, code} = event;
  const takesArrows = target instanceof Element && target.closest('input, .panel') !== null;
  return target instanceof HTMLSelectElement || (takesArrows && code.startsWith('Arrow'));
}

/** Returns its deflection, right and forward, which changes as it is moved. */
function followStick(viewer: Viewer): {right: number, forward: number} {
  const stick = element('stick', HTMLElement);
  const knob = element('knob', HTMLElement);
  const deflection = {right: 0, forward: 0};
  const set = (x: number, y: number): void => {
    const length = Math.max(Math.hypot(x, y), 1);
    // Fine near the middle.
    const gain = Math.hypot(x, y) / length ** 2;
    [deflection.right, deflection.forward] = [gain * x, -gain * y];
    knob.style.transform = `translate(${70 * x / length}%, ${70 * y / length}%)`;
    viewer.wake();
  };
  const follow = (event: PointerEvent): void => {
    const {x, y, width} = stick.getBoundingClientRect();
    const along = (offset: number): number => (offset - width / 2) / (0.35 * width);
    set(along(event.clientX - x), along(event.clientY - y));
  };
  stick.addEventListener('pointerdown', event => {
    stick.setPointerCapture(event.pointerId);
    follow(event);
  });
  stick.addEventListener('pointermove', event => {
    if (stick.hasPointerCapture(event.pointerId)) follow(event);
  });
  stick.addEventListener('lostpointercapture', () => set(0, 0));
  return deflection;
}

export function followHeldControls(viewer: Viewer): void {
  const held = new Set<string>();
  /** Since the last frame, so that the briefest press counts. */
  const pressed = new Set<string>();
  let hurries = false;
  const stick = followStick(viewer);
  const [pass, brakes] = [element('pass', HTMLElement), element('brakes', HTMLElement)];

  addEventListener('keydown', event => {
    hurries = event.shiftKey;
    const isCommand = event.ctrlKey || event.metaKey || event.altKey;
    if (!steeringKeys.has(event.code) || isCommand || isForControl(event)) return;
    event.preventDefault();
    held.add(event.code);
    pressed.add(event.code);
    viewer.wake();
  });
  addEventListener('keyup', event => {
    hurries = event.shiftKey;
    held.delete(event.code);
  });
  addEventListener('blur', () => held.clear());

  viewer.steer = seconds => {
    const isDown = (code: string): boolean => held.has(code) || pressed.has(code);
    const along = (axis: keyof typeof axes): number =>
        Number(axes[axis][0].some(isDown)) - Number(axes[axis][1].some(isDown));
    const {calls} = viewer.engine;
    const mode = document.body.dataset['mode'];
    calls.hold(
        along('right') || stick.right, along('up'), along('forward') || stick.forward,
        hurries ? 4 : 1, isDown('KeyF') || isPressed(pass), mode === 'fly' && isPressed(brakes));
    const turn = picturesASecond * seconds;
    calls.turn(turn * along('turnRight'), turn * along('turnDown'));
    calls.zoom(notchesASecond * seconds * along('zoom'));
    pressed.clear();
    return held.size > 0 || stick.right !== 0 || stick.forward !== 0;
  };
}

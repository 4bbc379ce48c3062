// All that lies over the picture, but the panels' contents.

import {addressOf} from './address';
import type {Manifest} from './contents';
import {element, isPressed, setPressed, setText} from './dom';
import {none, type Status} from './engine';
import {buttons, insidePanel, treePanel, type Update, viewsPanel} from './panels';
import type {Viewer} from './viewer';

const hintMs = 6000;
/** By touch, and then by mouse and keys. */
const hints: Record<string, [string, string]> = {
  orbit: ['Drag to turn · Pinch to zoom', 'Drag to turn · Scroll to zoom'],
  free: ['Drag to look · The stick moves', 'Drag to look · Arrows to move · Q and E for height'],
  walk: [
    'Drag to look · Tap a floor to go there', 'Drag to look · Arrows to walk · Click to go there'
  ],
  fly: ['The stick steers', 'Arrows to steer · Scroll for throttle'],
};

let hintTimer = 0;
function tell(words: string): void {
  const hint = element('hint', HTMLElement);
  setText(hint, words);
  hint.classList.remove('faded');
  clearTimeout(hintTimer);
  hintTimer = window.setTimeout(() => hint.classList.add('faded'), hintMs);
}

function onClick(id: string, act: (button: HTMLButtonElement) => void): HTMLButtonElement {
  const button = element(id, HTMLButtonElement);
  button.addEventListener('click', () => act(button));
  return button;
}

function modeSwitch(viewer: Viewer, manifest: Manifest): Update {
  const all = manifest.navigations.map(mode => mode.name);
  const offered = ['orbit', 'walk', 'free', ...manifest.flies ? ['fly'] : []];
  const mark = buttons(
      element('modes', HTMLElement), offered.map(name => name.replace(/^./, c => c.toUpperCase())),
      place => viewer.act(calls => calls.navigate(all.indexOf(offered[place] ?? ''))));
  let told = '';
  return status => {
    const mode = all[status.navigation] ?? '';
    const glides = status.moving && (mode === 'free' || mode === 'orbit');
    mark(glides ? none : offered.indexOf(mode));
    document.body.dataset['mode'] = glides ? 'glide' : mode;
    if (glides || mode === told) return;
    told = mode;
    tell(hints[mode]?.[matchMedia('(pointer: coarse)').matches ? 0 : 1] ?? '');
  };
}

function cockpit(viewer: Viewer, manifest: Manifest): Update {
  const latest = (): Status => viewer.engine.status();
  const pause = onClick('pause', () => viewer.act(calls => calls.pause(!latest().paused)));
  const view = onClick(
      'flight-view',
      () => viewer.act(
          calls => calls.setFlightView((latest().flightView + 1) % manifest.flightViews.length)));
  const throttle = element('throttle', HTMLInputElement);
  throttle.addEventListener(
      'input', () => viewer.act(calls => calls.throttle(throttle.valueAsNumber)));
  const show = (id: string, text: string): void => setText(element(id, HTMLElement), text);
  return ({instruments, paused, flightView}) => {
    setText(pause, !paused ? 'Pause' : instruments ? 'Fly on' : 'Start');
    const viewName = manifest.flightViews[flightView]?.name ?? '';
    setText(view, viewName);
    view.setAttribute('aria-label', `Next view, from ${viewName}`);
    element('instruments', HTMLElement).hidden = !instruments;
    if (!instruments) return;
    throttle.valueAsNumber = instruments.throttle;
    show('speed', (3.6 * instruments.speed).toFixed(0));
    show('height', instruments.height?.toFixed(0) ?? '–');
    show('heading', `${Math.round(instruments.heading) % 360}°`);
    if (instruments.crashed) tell('Crashed. Starting again');
  };
}

/** One is open at a time. Escape closes it, or else stops a tour. */
function panelSwitch(viewer: Viewer, manifest: Manifest): void {
  const tabs = [...document.querySelectorAll<HTMLElement>('[aria-controls]')];
  const panelOf = (tab: Element): HTMLElement =>
      element(tab.getAttribute('aria-controls') ?? '', HTMLElement);
  let open: HTMLElement|undefined;
  const show = (chosen: HTMLElement|undefined): void => {
    open = chosen;
    for (const tab of tabs) {
      tab.setAttribute('aria-expanded', String(tab === open));
      panelOf(tab).hidden = tab !== open;
    }
    document.body.classList.toggle('has-panel', open !== undefined);
    if (open && panelOf(open).id === 'tree') viewer.watch(viewer.engine.status(), true);
  };
  for (const tab of tabs) {
    tab.hidden = panelOf(tab).id === 'views' && manifest.views.length + manifest.tours.length === 0;
    tab.addEventListener('click', () => show(tab === open ? undefined : tab));
  }
  addEventListener('keydown', event => {
    if (event.key !== 'Escape') return;
    if (!open) return viewer.act(calls => calls.play(none));
    open.focus();
    show(undefined);
  });
}

async function share(address: string): Promise<void> {
  const link = new URL(address, location.href).href;
  history.replaceState(null, '', link);
  // A file's address has the visitor's own folders, and is of use to nobody else.
  const isFile = location.protocol === 'file:';
  await navigator.clipboard.writeText(isFile ? address : link);
  tell(isFile ? 'Copied this view. Paste it at the end of the page’s address' : 'Copied the link');
}

/** `home` is the status of the page's first view. */
export function showControls(viewer: Viewer, manifest: Manifest, home: Status): void {
  panelSwitch(viewer, manifest);
  onClick('home', () => viewer.act(calls => calls.goHome()));
  onClick('share', () => {
    share(addressOf(viewer.engine.status(), home, manifest))
        .catch(() => tell('This view is now in the page’s address'));
  });
  for (const id of ['pass', 'brakes'])
    onClick(id, button => setPressed(button, !isPressed(button)));
  const parts = [modeSwitch, cockpit, viewsPanel, insidePanel, treePanel].map(
      setUp => setUp(viewer, manifest));
  viewer.watch = (status, isStill) => parts.forEach(update => update(status, isStill));
  element('controls', HTMLElement).hidden = false;
}

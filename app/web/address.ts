// The view that follows the # of the page's address. docs/publishing.md lists its keys.

import type {Choice, Manifest} from './contents';
import {type Engine, none, type Status} from './engine';

const cameraLength = 11;
const farthest = 1e30;

function fields(): URLSearchParams {
  return new URLSearchParams(location.hash.slice(1));
}

export function isBare(): boolean {
  return fields().has('bare');
}

function cameraIn(text: string): number[]|undefined {
  const given = text.split(',').map(Number);
  const camera = Array.from({length: cameraLength}, (_, i) => given[i] ?? (i === 6 ? 60 : 0));
  const angle = camera[6] ?? 0;
  const isSound = given.length >= 6 && camera.every(value => Math.abs(value) <= farthest);
  return isSound && angle >= 1e-4 && angle <= 179 ? camera : undefined;
}

/** Starts from the page's first view. What makes no sense is passed over. */
export function followAddress(calls: Engine['calls'], manifest: Manifest): void {
  const given = fields();
  const choose = (key: string, names: string[], act: (place: number) => void): void => {
    const name = given.get(key);
    if (name !== null && names.includes(name)) act(names.indexOf(name));
  };
  const measure = (key: string, act: (value: number) => void): void => {
    const value = Number.parseFloat(given.get(key) ?? '');
    if (value >= 0 && value < 2 ** 31) act(value);
  };
  const namesOf = (choices: Choice[]): string[] => choices.map(choice => choice.name);

  choose('view', manifest.views, view => {
    calls.goTo(view);
    calls.arrive();
  });
  const storeys = ['0', ...manifest.storeys.map((_, i) => String(i + 1))];
  choose('storey', storeys, storey => calls.showStorey(storey - 1));
  if (manifest.flies || given.get('navigation') !== 'fly')
    choose('navigation', namesOf(manifest.navigations), mode => calls.navigate(mode));
  const camera = cameraIn(given.get('camera') ?? '');
  if (camera) calls.setCamera(...camera);
  measure('xray', xray => calls.setXray(xray));
  choose('order', namesOf(manifest.orders), order => calls.setOrder(order));
  choose('cull', namesOf(manifest.culls), cull => calls.setCull(cull));
  choose('split-edges', ['off', 'on'], shown => calls.setSplitEdges(shown === 1));
  if (given.get('painted') === 'all') calls.setPainted(none);
  measure('painted', count => calls.setPainted(count));
  choose('tour', manifest.tours, tour => calls.play(tour));
}

/** What to put after the # to come back to `status`, from a page that opens as `home`. */
export function addressOf(status: Status, home: Status, manifest: Manifest): string {
  const parts: string[] = [];
  const add = (key: string, of: keyof Status, value: string|number|undefined): void => {
    // A saved view brings settings of its own.
    const differs = status[of] !== home[of] ||
        (status.view !== none && ['storey', 'hasSection', 'xray', 'navigation'].includes(of));
    if (differs && value !== undefined) parts.push(`${key}=${encodeURIComponent(value)}`);
  };
  add('view', 'view', manifest.views[status.view]);
  if (status.storey !== none) add('storey', 'storey', status.storey + 1);
  if (!status.hasSection) add('storey', 'hasSection', 0);
  add('navigation', 'navigation', manifest.navigations[status.navigation]?.name);
  // Map coordinates need twelve digits for a hundredth of a millimetre.
  const camera = status.camera.map(value => Number(value.toPrecision(12)));
  while (camera.length > 7 && camera[camera.length - 1] === 0) camera.pop();
  parts.push(`camera=${camera.join(',').replace(/\+/g, '')}`);
  add('xray', 'xray', status.xray);
  add('order', 'order', manifest.orders[status.order]?.name);
  add('cull', 'cull', manifest.culls[status.cull]?.name);
  add('split-edges', 'splitEdges', status.splitEdges ? 'on' : 'off');
  add('painted', 'painted', status.painted === none ? 'all' : status.painted);
  return `#${parts.join('&')}`;
}

// The panels: views and tours, seeing inside, and the tree. Each function sets one up, and returns
// what brings it up to date after a frame.

import type {Choice, Manifest} from './contents';
import {append, element, setPressed, setText} from './dom';
import {none, type Place, type Status} from './engine';
import type {Viewer} from './viewer';

export type Update = (status: Status, isStill: boolean) => void;

/** A button for each name. Returns what marks the chosen one. */
export function buttons(
    parent: HTMLElement, names: string[], choose: (place: Place) => void): (chosen: Place) => void {
  const all = names.map((name, place) => {
    const button = append(parent, 'button', name);
    button.type = 'button';
    button.addEventListener('click', () => choose(place));
    return button;
  });
  return chosen => all.forEach((button, place) => setPressed(button, place === chosen));
}

function list(kind: string, names: string[], choose: (place: Place) => void): (chosen: Place) =>
    void {
  element(`${kind}-group`, HTMLElement).hidden = names.length === 0;
  return buttons(element(`${kind}-list`, HTMLElement), names, choose);
}

export function viewsPanel(viewer: Viewer, manifest: Manifest): Update {
  const isCalm = matchMedia('(prefers-reduced-motion: reduce)');
  let playing = none;
  const markTour = list(
      'tour', manifest.tours,
      tour => viewer.act(calls => calls.play(tour === playing ? none : tour)));
  const markView = list('view', manifest.views, view => viewer.act(calls => {
    calls.goTo(view);
    if (isCalm.matches) calls.arrive();
  }));
  return status => {
    markTour(playing = status.tour);
    markView(status.view);
  };
}

export function insidePanel(viewer: Viewer, manifest: Manifest): Update {
  const count = manifest.storeys.length;
  // They are listed as they stand, with the whole building on top.
  const names = count === 0 ? [] : ['Whole building', ...[...manifest.storeys].reverse()];
  const markStorey = list(
      'storey', names,
      row => viewer.act(calls => calls.showStorey(row === 0 ? none : count - row)));
  const xray = element('xray', HTMLInputElement);
  xray.addEventListener('input', () => viewer.act(calls => calls.setXray(xray.valueAsNumber)));
  return status => {
    markStorey(status.storey !== none ? count - status.storey : status.hasSection ? none : 0);
    xray.valueAsNumber = status.xray;
  };
}

function dropDown(
    id: string, choices: Choice[], choose: (place: Place) => void): HTMLSelectElement {
  const select = element(id, HTMLSelectElement);
  for (const {name, help} of choices) append(select, 'option', name).title = help;
  select.addEventListener('change', () => choose(select.selectedIndex));
  return select;
}

function grouped(count: number): string {
  return count.toLocaleString('en');
}

function statistics({tree}: Manifest): Update {
  const figures: Record<string, (frame: Status['frame']) => string> = {
    'Input polygons': () => grouped(tree.polygons),
    'Fragments': () => grouped(tree.fragments),
    'Growth': () => `${tree.growth.toFixed(2)}×`,
    'Splits': () => grouped(tree.splits),
    'Nodes': () => grouped(tree.nodes),
    'Height': () => grouped(tree.height),
    'Polygons drawn': frame => grouped(frame.drawn),
    'Culled: out of view': frame => grouped(frame.outside),
    'Culled: back faces': frame => grouped(frame.backFacing),
    'Culled: hidden': frame => grouped(frame.hidden),
    'Sorting': frame => `${frame.sortMs.toFixed(1)} ms`,
  };
  const table = element('statistics', HTMLElement);
  const rows = Object.entries(figures).map(([name, figure]) => {
    append(table, 'dt', name);
    return {cell: append(table, 'dd', ''), figure};
  });
  return status => rows.forEach(({cell, figure}) => setText(cell, figure(status.frame)));
}

/** At its right end the frame is whole, and has its light again. */
function paintingSlider(viewer: Viewer): Update {
  const slider = element('painted', HTMLInputElement);
  const label = element('painted-count', HTMLElement);
  let total = 0;
  slider.addEventListener('input', () => {
    const count = slider.valueAsNumber;
    viewer.act(calls => calls.setPainted(count < total ? count : none));
  });
  return (status, isStill) => {
    // A whole frame may have left out what is hidden, so its count is not the slider's.
    if (status.painted !== none) {
      total = status.frame.drawn;
    } else if (isStill || total === 0) {
      total = viewer.engine.calls.countPolygons();
    }
    const count = status.painted === none ? total : Math.min(status.painted, total);
    slider.max = String(total);
    slider.valueAsNumber = count;
    setText(label, `${grouped(count)} of ${grouped(total)}`);
  };
}

export function treePanel(viewer: Viewer, manifest: Manifest): Update {
  const panel = element('tree', HTMLElement);
  const order = dropDown('order', manifest.orders, to => viewer.act(calls => calls.setOrder(to)));
  const cull = dropDown('cull', manifest.culls, to => viewer.act(calls => calls.setCull(to)));
  const edges = element('split-edges', HTMLInputElement);
  edges.addEventListener('change', () => viewer.act(calls => calls.setSplitEdges(edges.checked)));
  const parts = [statistics(manifest), paintingSlider(viewer)];
  return (status, isStill) => {
    if (panel.hidden) return;
    order.selectedIndex = status.order;
    setText(element('order-help', HTMLElement), manifest.orders[status.order]?.help ?? '');
    cull.selectedIndex = status.cull;
    edges.checked = status.splitEdges;
    for (const update of parts) update(status, isStill);
  };
}

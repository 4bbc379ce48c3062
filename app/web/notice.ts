// What fills the window while there is no picture.

import {element, setText} from './dom';

/** Its message is a whole explanation for the visitor. */
export class Refusal extends Error {}

export function showProgress(stage: string, share?: number): void {
  document.body.dataset['state'] = 'loading';
  setText(element('stage', HTMLElement), stage);
  const bar = element('progress', HTMLProgressElement);
  if (share === undefined) {
    bar.removeAttribute('value');
  } else {
    bar.value = share;
  }
}

export function showPicture(): void {
  document.body.dataset['state'] = 'ready';
}

export function showFailure(error: unknown): void {
  document.body.dataset['state'] = 'failed';
  element('controls', HTMLElement).hidden = true;
  const stage = element('stage', HTMLElement);
  const cause = error instanceof Error ? error.message : String(error);
  stage.setAttribute('role', 'alert');
  setText(stage, error instanceof Refusal ? cause : `This walkthrough cannot be shown: ${cause}`);
}

import {followAddress, isBare} from './address';
import {readDeflated, readManifest, readPlain} from './contents';
import {showControls} from './controls';
import {element} from './dom';
import {Engine} from './engine';
import {followHeldControls} from './held';
import {Refusal, showFailure, showProgress} from './notice';
import {followPointers} from './pointers';
import {decodePictures} from './textures';
import {Viewer} from './viewer';

function contextOf(canvas: HTMLCanvasElement): WebGL2RenderingContext {
  // Without this, a context that is lost is never given back.
  canvas.addEventListener('webglcontextlost', event => event.preventDefault());
  const gl = canvas.getContext(
      'webgl2', {depth: false, stencil: false, antialias: false, preserveDrawingBuffer: true});
  if (!gl) {
    throw new Refusal(
        'This walkthrough needs WebGL 2, which this browser lacks or has turned off. ' +
        'Try an up-to-date browser, with graphics acceleration on.');
  }
  if (typeof DecompressionStream === 'undefined' || typeof WebAssembly === 'undefined')
    throw new Refusal('This browser is too old for the walkthrough. Try an up-to-date one.');
  return gl;
}

async function open(): Promise<void> {
  const canvas = element('picture', HTMLCanvasElement);
  const gl = contextOf(canvas);
  const manifest = readManifest();
  const bare = isBare();
  const [engine, model, pictures] = await Promise.all([
    readDeflated('engine').then(code => Engine.start(code, gl)),
    readDeflated('model', share => showProgress('Unpacking the model', 0.6 * share)),
    readPlain('pictures').then(bytes => decodePictures(bytes, manifest.pictureBytes)),
  ]);
  showProgress('Setting up the tree', 0.7);
  await new Promise(resolve => setTimeout(resolve));
  engine.send(model);
  engine.calls.open(Math.max(innerWidth, 2), Math.max(innerHeight, 2), !bare);
  const home = engine.status();
  followAddress(engine.calls, manifest);

  const viewer = new Viewer(canvas, gl, engine, pictures, bare);
  followPointers(canvas, viewer);
  followHeldControls(viewer);
  if (!bare) showControls(viewer, manifest, home);
  addEventListener('hashchange', () => {
    if (isBare() !== bare) return location.reload();
    viewer.act(calls => {
      calls.goHome();
      followAddress(calls, manifest);
    });
  });
  viewer.start();
}

open().catch(showFailure);

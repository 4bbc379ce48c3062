// What the file holds, and how it fails.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import zlib from 'node:zlib';
import {PNG} from 'pngjs';

import {costOf, folder, launch, pictureOf, publish, settle, shareDifferent, visit, write} from './pages.mjs';

/** All of a page, with its data unpacked. */
function contentsOf(file) {
  const text = fs.readFileSync(file, 'latin1');
  const unpacked = name => zlib.inflateSync(
      Buffer.concat([...text.matchAll(new RegExp(`data-base64="${name}">([^<]*)`, 'g'))].map(
          ([, piece]) => Buffer.from(piece, 'base64'))));
  return text + unpacked('engine').toString('latin1') + unpacked('model').toString('latin1');
}

function writeModel(name, object, viewName) {
  const texture = new PNG({width: 8, height: 8});
  texture.data.fill(200);
  const picture = write('safe.png', PNG.sync.write(texture));
  write('office.mtl', `newmtl ${folder}/oak\nKd 0 1 0\nnewmtl SecretSteel\nmap_Kd ${picture}\n`);
  const wall = 'mtllib office.mtl\nv 0 0 0\nv 4 0 0\nv 4 3 0\nv 0 3 0\n';
  const safe = 'v 1 1 -1\nv 2 1 -2\nv 2 2 -1\nvt 0 0\n';
  write(`${name}.views.json`, JSON.stringify({
    format: 'bspwalk-views',
    version: 1,
    views: [{name: viewName, position: [2, 1, 6], focal_point: [2, 1, 0], hidden: ['SecretSafe']}],
    tours: [{name: viewName, views: [viewName]}],
  }));
  return write(
      name,
      `${wall}${safe}o ${object}\nusemtl ${folder}/oak\nf 1 2 3 4\n` +
          'o SecretSafe\nusemtl SecretSteel\nf 5/1 6/1 7/1\n');
}

test('what is hidden is left out, and no path goes in', () => {
  const model = writeModel('office.obj', 'Wall', 'Front');
  const whole = publish(model);
  assert.match(contentsOf(whole), /SecretSafe/);
  assert.ok(costOf(whole).textures > 0);
  for (const own of [folder, path.resolve(process.env.BSPWALK, '../..'), 'safe.png', '/usr/'])
    assert.ok(!contentsOf(whole).includes(own), own);
  for (const flag of ['--hide=SecretSafe', '--hide=SecretSteel', '--isolate=Wall']) {
    const page = publish(model, flag);
    assert.doesNotMatch(contentsOf(page), /Secret/);
    assert.match(contentsOf(page), /"polygons":1,"fragments":1,"splits":0,"nodes":1/);
    assert.equal(costOf(page).textures, 0);
  }
});

test('a page is small, and the same each time', () => {
  const page = publish('scene:house');
  assert.ok(costOf(page).rest <= 400_000, `${costOf(page).rest} bytes beyond the model`);
  assert.ok(fs.readFileSync(page).equals(fs.readFileSync(publish('scene:house', '--threads=1'))));
});

test('in a browser', async t => {
  const browser = await launch();
  t.after(() => browser.close());
  const cycle = publish('scene:cycle');

  await t.test('names stay text', async () => {
    const name = '</script></title><img src=x onerror=alert(1)><!-- &amp; {{script}} \u2028 家';
    const model = writeModel('<b>&lt;.obj', name.replace('\u2028', ''), name);
    const page = await settle(await visit(browser, publish(model, '--title', name)));
    await page.getByRole('button', {name: 'Views'}).click();
    for (const place of ['header h1', '#view-list button', '#tour-list button', 'title'])
      assert.equal(await page.locator(place).textContent(), name);
    assert.equal(await page.locator('img').count(), 0);
    assert.deepEqual(page.complaints, []);
    assert.equal(await (await visit(browser, publish(model))).title(), '<b>&lt;');
  });

  await t.test('it shows its progress, and has no depth buffer', async () => {
    const before = () => {
      window.seen = new Set();
      new MutationObserver(() => window.seen.add(document.getElementById('stage')?.textContent))
          .observe(document, {subtree: true, childList: true});
      const {prototype} = WebGL2RenderingContext;
      const enable = prototype.enable;
      prototype.enable = function(what) {
        if (what === this.DEPTH_TEST) window.seen.add('a depth test');
        enable.call(this, what);
      };
    };
    const page =
        await settle(await visit(browser, publish('scene:glass', '--shadows=off'), {before}));
    const seen = await page.evaluate(() => [...window.seen]);
    assert.ok(seen.includes('Unpacking the model') && !seen.includes('a depth test'), String(seen));
    assert.ok(!await page.locator('#picture')
                   .evaluate(canvas => canvas.getContext('webgl2').getContextAttributes().depth));
  });

  await t.test('a lost context comes back with the same picture', async () => {
    const page = await visit(browser, publish('scene:posters', '--split-edges'));
    const picture = await pictureOf(page);
    const loser = await page.evaluateHandle(
        () => document.getElementById('picture').getContext('webgl2').getExtension(
            'WEBGL_lose_context'));
    for (let round = 0; round < 2; ++round) {
      await loser.evaluate(extension => extension.loseContext());
      await page.getByText('taken the graphics away').waitFor();
      await loser.evaluate(extension => extension.restoreContext());
      assert.equal(shareDifferent(await pictureOf(page), picture), 0);
    }
    assert.deepEqual(page.complaints, []);
  });

  await t.test('it says when there is no WebGL 2, no script or a damaged file', async () => {
    const before = () => void (HTMLCanvasElement.prototype.getContext = () => null);
    await assert.rejects(settle(await visit(browser, cycle, {before})), /needs WebGL 2/);
    const silent = await visit(browser, cycle, {javaScriptEnabled: false});
    assert.match(await silent.locator('#notice').innerText(), /needs JavaScript/);
    const text = fs.readFileSync(cycle, 'utf8');
    const damaged =
        write('damaged.html', text.replace(/(data-base64="model">.{40}).{4}/, '$1AAAA'));
    await assert.rejects(settle(await visit(browser, damaged)), /file is damaged/);
    const cut = await visit(browser, write('cut.html', text.slice(0, text.length / 2)));
    await cut.getByText('cut off').waitFor();
  });
});

// The page as its visitors work it: by mouse, by keys and by touch.

import assert from 'node:assert/strict';
import {test} from 'node:test';

import {bspwalk, canvasOf, launch, passFrames, phone, pictureOf, publish, render, settle, shareDifferent, visit, write} from './pages.mjs';

const small = {
  viewport: {width: 720, height: 480}
};
const plain = ['--shading=unlit', '--antialias=off'];

/** A floor, six steps up to a landing at 1.02 m along +X, and a wall across it at x = 8. */
function writeStairs() {
  const quads = [[[-9, 0, -5], [-9, 0, 5], [2, 0, 5], [2, 0, -5]]];
  for (let step = 1; step <= 6; ++step) {
    const [x, y, end] = [1.7 + 0.3 * step, 0.17 * step, step === 6 ? 12 : 2 + 0.3 * step];
    quads.push([[x, y, -5], [x, y, 5], [end, y, 5], [end, y, -5]]);
  }
  quads.push([[8, 0, -5], [8, 0, 5], [8, 4, 5], [8, 4, -5]]);
  return write(
      'stairs.obj',
      quads.map(quad => `${quad.map(at => `v ${at.join(' ')}\n`).join('')}f -4 -3 -2 -1\n`)
          .join(''));
}

const button = (page, name) => page.getByRole('button', {name, exact: true});

async function addressOf(page) {
  await settle(page);
  await button(page, 'Link').click();
  return page.evaluate(() => location.hash);
}

/** The eye, then the focal point. */
async function cameraOf(page) {
  return new URLSearchParams((await addressOf(page)).slice(1)).get('camera').split(',').map(Number);
}

function assertNear(actual, expected, slack) {
  assert.ok(expected.every((value, i) => Math.abs(actual[i] - value) < slack), String(actual));
}

/** Returns what puts fingers down at [x, y], moves them, and with none, lifts them. */
async function fingersOn(page) {
  const session = await page.context().newCDPSession(page);
  let isDown = false;
  return async (...places) => {
    const type = places.length === 0 ? 'touchEnd' : isDown ? 'touchMove' : 'touchStart';
    isDown = places.length > 0;
    await session.send(
        'Input.dispatchTouchEvent', {type, touchPoints: places.map(([x, y], id) => ({x, y, id}))});
    await passFrames(page);
  };
}

/** Holds on until the walker has come to a stop. */
async function holdUntilStopped(page) {
  for (let before, now; now === undefined || now !== before;) {
    await Promise.all([page.waitForTimeout(700), passFrames(page, 10)]);
    await button(page, 'Link').evaluate(link => link.click());
    [before, now] = [now, await page.evaluate(() => location.hash.match(/camera=[^,]{0,4}/)[0])];
  }
}

test('controls', async t => {
  const browser = await launch();
  t.after(() => browser.close());
  const pages = [];
  const open = async (file, device = small) => {
    pages.push(await visit(browser, file, device));
    return settle(pages.at(-1));
  };
  const check = (name, work) => t.test(name, async () => {
    await work();
    for (const page of pages.splice(0)) {
      assert.deepEqual(page.complaints, []);
      await page.close();
    }
  });
  const stairs = publish(
      writeStairs(), ...plain, '--up=+Y', '--unit=m', '--navigation=walk',
      '--camera-position=0,1.6,0', '--camera-focal-point=3,1.6,0');
  const house = publish('scene:house', ...plain, '--resolution=720,480');
  const atTheWall = [7.8, 2.62, 0];

  await check('the mouse orbits, zooms and slides, and Reset goes back', async () => {
    const page = await open(publish(
        'scene:cycle', '--up=+Y', '--navigation=orbit', '--camera-position=0,0,10',
        '--camera-focal-point=0,0,0', ...plain));
    const drag = async (x, options) => {
      await page.mouse.move(300, 200);
      await page.mouse.down(options);
      await page.mouse.move(300 + x, 200, {steps: 3});
      await page.mouse.up(options);
    };
    await drag(240);
    assertNear(await cameraOf(page), [-10, 0, 0, 0, 0, 0], 1e-6);
    await page.mouse.move(300, 200);
    await page.mouse.wheel(0, -100);
    await passFrames(page);
    assertNear(await cameraOf(page), [-8.7, 0, 0], 1e-6);
    await drag(100, {button: 'right'});
    assert.ok((await cameraOf(page))[5] < -1);
    await button(page, 'Reset').click();
    assertNear(await cameraOf(page), [0, 0, 10, 0, 0, 0], 1e-6);
  });

  await check('keys climb the stairs and stop at the wall', async () => {
    const page = await open(stairs);
    await page.keyboard.down('ArrowUp');
    await holdUntilStopped(page);
    await page.keyboard.up('ArrowUp');
    assertNear(await cameraOf(page), atTheWall, 0.02);
  });

  await check('so does a thumb, and a tap on the floor goes there', async () => {
    const page = await open(stairs, phone);
    const fingers = await fingersOn(page);
    const stick = await page.locator('#stick').boundingBox();
    await fingers([stick.x + stick.width / 2, stick.y + 4]);
    await holdUntilStopped(page);
    await fingers();
    assertNear(await cameraOf(page), atTheWall, 0.05);
    await page.evaluate(() => location.hash = '#camera=-6,1.6,1,-2,0,1');
    await passFrames(page);
    await page.touchscreen.tap(375 / 2, 667 / 2);
    assertNear(await cameraOf(page), [-2, 1.6, 1], 0.05);
  });

  await check('a finger turns, and two zoom', async () => {
    const page = await open(publish('scene:glass', ...plain), phone);
    const fingers = await fingersOn(page);
    const reach = ([x, y, z, a, b, c]) => Math.hypot(x - a, y - b, z - c);
    const first = await cameraOf(page);
    for (const places of [[[100, 300]], [[150, 300]], [[250, 300]], []]) await fingers(...places);
    const turned = await cameraOf(page);
    assert.ok(Math.abs(turned[0] - first[0]) > 0.1 * reach(first));
    for (const gap of [40, 60, 80]) await fingers([180 - gap, 300], [180 + gap, 300]);
    await fingers();
    assertNear([reach(await cameraOf(page)) / reach(first)], [0.5], 0.01);
  });

  await check('views, storeys and the x-ray, and their address', async () => {
    const page = await open(house);
    await button(page, 'Views').click();
    await button(page, 'Kitchen').click();
    const kitchen = render('scene:house', ...plain, '--resolution=720,480', '--view=Kitchen');
    assert.ok(shareDifferent(await pictureOf(page), kitchen) < 0.01);
    await button(page, 'Inside').click();
    await button(page, 'Storey 2').click();
    await page.getByLabel('X-ray').fill('0.3');
    const picture = await pictureOf(page);
    assert.ok(shareDifferent(picture, kitchen) > 0.3);
    const sent = await open(house, {...small, address: await addressOf(page)});
    assert.ok(shareDifferent(await pictureOf(sent), picture) < 0.001);
  });

  await check('a tour plays to its last view, with that view\'s cut', async () => {
    const eye = z => ({position: [0, 1, z], focal_point: [0, 0, 0]});
    const views = write('glass.json', JSON.stringify({
      format: 'bspwalk-views',
      version: 1,
      views:
          [{name: 'A', ...eye(6)}, {name: 'B', ...eye(-6), section: {axis: '+Y', position: 0.3}}],
      tours: [{name: 'Round', views: ['A', 'B'], glide_seconds: 1, pause_seconds: 0}],
    }));
    const words = ['scene:glass', '--views', views, '--resolution=720,480', ...plain];
    const page = await open(publish(...words));
    await button(page, 'Views').click();
    await button(page, 'Round').click();
    assert.ok(shareDifferent(await pictureOf(page), render(...words, '--view=B')) < 0.01);
  });

  await check('where there is no way, it fades from one picture to the other', async () => {
    const cube = 'v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nv 0 0 1\nv 1 0 1\nv 1 1 1\nv 0 1 1\n' +
        'f 1 4 3 2\nf 5 6 7 8\nf 1 2 6 5\nf 2 3 7 6\nf 3 4 8 7\nf 4 1 5 8\n';
    const eye = z => ({position: [0.5, 0.5, z], focal_point: [0.5, 0.5, 0]});
    write('cube.obj.views.json', JSON.stringify({
      format: 'bspwalk-views',
      version: 1,
      views: [{name: 'Out', ...eye(4)}, {name: 'In', ...eye(0.5)}],
      tours: [{name: 'Enter', views: ['Out', 'In'], glide_seconds: 120, pause_seconds: 0}],
    }));
    const words = [write('cube.obj', cube), '--up=+Y', '--resolution=720,480', ...plain];
    const page =
        await visit(browser, publish(...words, '--tour=Enter'), {...small, address: '#bare'});
    await page.locator('#fade').waitFor();
    for (const [canvas, view] of [['#picture', 'Out'], ['#fade', 'In']])
      assert.ok(
          shareDifferent(await canvasOf(page, canvas), render(...words, '--view', view)) < 0.01);
    await page.close();
  });

  await check('a class works the tree from the keyboard', async () => {
    const words = ['scene:cycle', '--resolution=720,480'];
    const page = await open(publish(...words));
    const tabTo = async id => {
      for (let i = 0; await page.evaluate(() => document.activeElement.id) !== id; ++i) {
        assert.ok(i < 20, `Tab never reaches ${id}`);
        await page.keyboard.press('Tab');
      }
    };
    await button(page, 'Tree').press('Enter');
    const {fragments} = JSON.parse(bspwalk('stats', 'scene:cycle', '--json'));
    assert.equal(await page.locator('dt:text-is("Fragments") + dd').textContent(), `${fragments}`);
    await tabTo('painted');
    for (const key of ['Home', 'ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
    await tabTo('split-edges');
    await page.keyboard.press('Space');
    const expectAs = async (...flags) => assert.ok(
        shareDifferent(await pictureOf(page), render(...words, '--split-edges', ...flags)) < 0.005);
    await expectAs('--painted=2');
    assert.equal(await page.locator('#painted-count').textContent(), `2 of ${fragments}`);
    await page.getByLabel('Order').selectOption('reversed');
    await page.getByLabel('Back-face culling').selectOption('on');
    await expectAs('--painted=2', '--order=reversed', '--cull=on');
    await page.keyboard.press('Escape');
    assert.ok(await page.locator('#tree').isHidden());
  });

  await check('every control has a name, and stays within a window of any size', async () => {
    const page = await open(publish('scene:yard', '--navigation=fly', ...plain), phone);
    for (const [width, height] of [[320, 568], [667, 375], [1024, 768]]) {
      await page.setViewportSize({width, height});
      await passFrames(page);
      const picture = await pictureOf(page);
      assert.deepEqual([picture.width, picture.height], [width, height]);
      for (const panel of ['Inside', 'Tree', 'Help', 'Help']) {
        await button(page, panel).tap();
        assert.doesNotMatch(
            await page.locator('#controls').ariaSnapshot(),
            /- (button|slider|combobox|checkbox)(?! ")/);
        for (const card of await page.locator('.card:visible').all()) {
          const {x, y, width: w, height: h} = await card.boundingBox();
          assert.ok(x >= 0 && y >= 0 && x + w <= width && y + h <= height);
        }
      }
    }
  });

  await check('it flies only if it was published in flight', async () => {
    assert.equal(await button(await open(stairs), 'Fly').count(), 0);
    const page = await open(publish('scene:airfield', '--flight-view=chase', ...plain));
    const start = await cameraOf(page);
    await page.keyboard.down('ArrowRight');
    await page.locator('#heading', {hasText: /^[1-9]\d°/}).waitFor();
    await page.keyboard.up('ArrowRight');
    await button(page, 'Pause').click();
    const now = await cameraOf(page);
    assert.ok(Math.hypot(now[0] - start[0], now[2] - start[2]) > 20);
  });
});

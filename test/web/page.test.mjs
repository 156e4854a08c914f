// Uses the page as a visitor does. It leaves screenshots in build/web.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';

import { Browser } from './browser.mjs';

const browser = await Browser.start();
// The tests read the picture after the browser has shown it.
const page = await browser.open('build/web/slblend.html', () => {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, attributes) {
    return getContext.call(this, kind, { ...attributes, preserveDrawingBuffer: true });
  };
});
await page.resize(1400, 900);
await page.run(() => started);
after(() => browser.stop());

const textOf = id => page.run(name => document.getElementById(name).innerText, id);
const click = selector => page.run(wanted => document.querySelector(wanted).click(), selector);

// Resolves when the expression holds in the page.
const until = condition => page.run(`async () => { while (!(${condition})()) await nextTask(); }`);

async function type(text) {
  await page.run(() => document.getElementById('text').select());
  await page.send('Input.insertText', { text });
}

// The colour of the picture at a fraction of its width and height.
const colourAt = (across, down) => page.run((x, y) => {
  const canvas = document.getElementById('picture');
  const paper = new OffscreenCanvas(1, 1).getContext('2d');
  paper.drawImage(canvas, -Math.round(x * canvas.width), -Math.round(y * canvas.height));
  return [...paper.getImageData(0, 0, 1, 1).data.slice(0, 3)];
}, across, down);

// The file is PNG of two colours, one above the other, or else the text.
const drop = (name, contents) => page.run(async (fileName, given) => {
  let part = given;
  if (Array.isArray(given)) {
    const paper = new OffscreenCanvas(30, 20).getContext('2d');
    given.forEach((colour, i) => {
      paper.fillStyle = `rgb(${colour})`;
      paper.fillRect(0, 10 * i, 30, 10);
    });
    part = await paper.canvas.convertToBlob();
  }
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([part], fileName, { type: fileName.endsWith('.png') ? 'image/png' : '' }));
  document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
}, name, contents);

async function screenshot(name) {
  const { data } = await page.send('Page.captureScreenshot', { captureBeyondViewport: true });
  writeFileSync(`build/web/${name}.png`, data, 'base64');
}

test('typed commands show their picture, route and calls', async () => {
  await type('Blend Zero One');
  const destination = await colourAt(0.4, 0.3);
  await type('Blend One One BlendOp LogicalInvert');
  assert.deepEqual(await colourAt(0.4, 0.3), destination.map(value => 255 - value));
  await type('Blend SrcAlpha One\nBlendOp RevSub');
  assert.equal(await textOf('route'), 'blend');
  assert.match(await textOf('calls'), /glBlendEquation\(GL_FUNC_REVERSE_SUBTRACT\)/);
  assert.equal(await textOf('losses'), '');
});

test('a picked mode goes into the editor', async () => {
  await page.run(() => [...document.querySelectorAll('#operations button')]
    .find(button => button.innerText.endsWith('SoftLight')).click());
  assert.equal(await textOf('state'), 'Blend One One BlendOp SoftLight');
  assert.equal(await textOf('route'), 'copy');
  assert.match(await textOf('calls'), /glCopyTexSubImage2D/);
});

test('a loss is put into words', async () => {
  await type('Blend One One');
  const added = await colourAt(0.4, 0.3);
  await type('Blend One One BlendOp Overlay');
  assert.notDeepEqual(await colourAt(0.4, 0.3), added);
  await click('#emulates');
  assert.match(await textOf('losses'), /BlendOp Overlay.* becomes Add/);
  assert.deepEqual(await colourAt(0.4, 0.3), added);
  await click('#emulates');
});

test('an error has its place, and a click goes there', async () => {
  await type('// é😀\nBlend One Onne');
  assert.match(await textOf('notices'), /^Error at line 2, column 11: .*Onne/);
  await click('#notices pre');
  assert.equal(await page.run(() => $('text').value.slice($('text').selectionStart)), 'Onne');
});

test('a dropped shader shows each of its passes', async () => {
  await drop('glass.shader', readFileSync('demos/shaders/glass.shader', 'utf8'));
  await until(() => !$('passes').hidden);
  assert.equal(await textOf('state'), 'Blend SrcAlpha OneMinusSrcAlpha');
  await page.run(() => {
    $('passes').selectedIndex = 1;
    $('passes').dispatchEvent(new Event('change'));
  });
  assert.equal(await textOf('state'), 'Blend One One');
});

test('markup in a shader or a file\'s name stays text', async () => {
  const markup = '<img src=x>';
  await type(`Shader "a" { SubShader { Pass { Name "${markup}" } Pass { } } }`);
  assert.ok((await textOf('passes')).includes(markup));
  await type(`Blend One ${markup}`);
  assert.ok((await textOf('notices')).includes(markup));
  await drop(`${markup}.png`, 'not an image');
  await until(() => $('notices').innerText.includes('.png cannot be read'));
  assert.ok((await textOf('notices')).includes(markup));
  assert.equal(await page.run(() => document.images.length), 0);
});

test('a dropped image becomes the source, the right way up', async () => {
  const colours = [[200, 40, 90], [10, 220, 130]];
  await type('Blend Zero One');
  const destination = await colourAt(0.5, 0.2);
  await drop('two.png', colours);
  await until(() => !$('flower').hidden);
  await type('Blend Off');
  assert.deepEqual([await colourAt(0.5, 0.2), await colourAt(0.5, 0.8)], colours);
  await type('Blend One One BlendOp Difference');
  assert.deepEqual(await colourAt(0.5, 0.2), destination.map((value, i) => Math.abs(value - colours[0][i])));
  await click('#flower');
});

test('the picture comes back after its context is lost', async () => {
  await type('Blend One One\nBlendOp Overlay');
  const before = await colourAt(0.4, 0.3);
  await page.run(async () => {
    const canvas = $('picture');
    const loser = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    canvas.addEventListener('webglcontextlost', () => setTimeout(() => loser.restoreContext()));
    loser.loseContext();
    await new Promise(resume => canvas.addEventListener('webglcontextrestored', resume));
  });
  assert.deepEqual(await colourAt(0.4, 0.3), before);
});

test('the check finds every operation and exercise right', async () => {
  await click('#check');
  await until(() => $('progress').value > 0 && $('progress').value < 1);
  await until(() => !$('check').disabled);
  const [plain, advanced, exercises] = await page.run(() =>
    [...document.querySelectorAll('tbody')].map(body => [...body.rows].map(row => row.innerText)));
  assert.equal(plain.length + advanced.length, 46);
  assert.match(exercises.join(), /per-target states.*wide target/s);
  for (const row of [...plain, ...advanced, ...exercises])
    assert.match(row, /right$/);
  assert.equal(await textOf('summary'), 'Every draw matches the reference.');
});

test('the command takes the saved profile', async () => {
  await browser.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: browser.folder, eventsEnabled: true });
  const saved = new Promise(resume =>
    browser.on('browser Browser.downloadProgress', ({ state }) => state !== 'inProgress' && resume()));
  await click('#save');
  await saved;
  const slblend = (...words) => execFileSync(join(process.env.SLBLEND_TEST_BUILD, 'slblend'),
    [...words, '--profile', join(browser.folder, 'slblend-profile.json')], { encoding: 'utf8' });
  assert.match(slblend('caps'), /WebGL 2.*SwiftShader/s);
  assert.match(slblend('trace', '-e', 'Blend 1 One One'), /glEnableiOES\(GL_BLEND, 1\)/);
  slblend('check', 'demos/shaders');
});

test('the page fits a desktop and a phone', async () => {
  for (const [name, width, height] of [['desktop', 1400, 900], ['phone', 360, 740]]) {
    await page.resize(width, height, name === 'phone');
    const beyond = await page.run(limit => [...document.querySelectorAll('body *')]
      .filter(part => part.getBoundingClientRect().right > limit).map(part => part.outerHTML.slice(0, 60)), width);
    assert.deepEqual(beyond, []);
    await screenshot(name);
  }
});

test('the page asks for no other file, and throws nothing', () => {
  assert.deepEqual(page.requests.filter(url => !url.startsWith('data:')).length, 1);
  assert.deepEqual(page.exceptions, []);
});

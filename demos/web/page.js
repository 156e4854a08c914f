// The page's elements and events. The C beside this file reads, draws and judges.
'use strict';

const SETUPS = [
  ['Transparency', 'Blend SrcAlpha OneMinusSrcAlpha'],
  ['Premultiplied', 'Blend One OneMinusSrcAlpha'],
  ['Additive', 'Blend One One'],
  ['Soft additive', 'Blend OneMinusDstColor One'],
  ['Multiplicative', 'Blend DstColor Zero'],
  ['2x multiplicative', 'Blend DstColor SrcColor'],
];
const ROUTES = {
  blend: 'The GPU\'s own blending does it.',
  factors: 'Ordinary blend factors give the same pixels.',
  copy: 'The shader reads a copy of the destination.',
};
const VERDICTS = ['right', 'wrong', 'lost'];

const $ = id => document.getElementById(id);
const nextTask = () => new Promise(resume => setTimeout(resume));

// All text goes into the page as text nodes, never as markup.
function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

const wantedVersion = location.search === '?webgl1' ? 1 : 2;
let c, image = null;

// Makes a context current, and sends what the C shows during the action to `view`.
function within(context, view, action) {
  c.GL.makeContextCurrent(context);
  c.view = view;
  return action();
}

function withBytes(bytes, action) {
  const address = c._malloc(bytes.length + 1);
  c.HEAPU8.set(bytes, address);
  c.HEAPU8[address + bytes.length] = 0;
  const result = action(address, bytes.length);
  c._free(address);
  return result;
}
const withText = (text, action) => withBytes(new TextEncoder().encode(text), action);

function createContext(canvas) {
  const create = majorVersion =>
    c.GL.createContext(canvas, { majorVersion, alpha: false, antialias: false, depth: false });
  const context = create(wantedVersion) || create(1);
  if (!context)
    throw new Error('This browser gives the page no WebGL context.');
  return context;
}

// A canvas with the source over the sunset. It calls `redraw` when a lost context comes back.
class Picture {
  constructor(canvas, redraw) {
    this.canvas = canvas;
    this.context = createContext(canvas);
    this.open();
    canvas.addEventListener('webglcontextlost', event => event.preventDefault());
    canvas.addEventListener('webglcontextrestored', () => {
      if (this.address)
        c._picture_abandon(this.address);
      this.open();
      redraw();
    });
  }

  open() {
    const view = { notice: (isError, line, column, message) => { $('trouble').textContent = message; } };
    this.address = within(this.context, view, () => c._picture_open(this.canvas.width, this.canvas.height));
    this.takeImage();
  }

  takeImage() {
    if (!image)
      return this.use({}, address => c._picture_set_source(address, 0));
    const { width, height } = this.canvas;
    const paper = Object.assign(element('canvas', ''), { width, height }).getContext('2d');
    const scale = Math.min(width / image.width, height / image.height);
    paper.imageSmoothingQuality = 'high';
    paper.translate(width / 2, height / 2);
    paper.scale(scale, scale);
    paper.drawImage(image, -image.width / 2, -image.height / 2);
    withBytes(paper.getImageData(0, 0, width, height).data,
      pixels => this.use({}, address => c._picture_set_source(address, pixels)));
  }

  use(view, action) {
    const isUsable = this.address && !c.GL.getContext(this.context).GLctx.isContextLost();
    return isUsable && within(this.context, view, () => action(this.address));
  }
}

// ---- The editor

let picture;

// The line of a notice, with a caret under its column. A click puts the cursor there.
function excerpt(line, column) {
  const lines = $('text').value.split('\n');
  const characters = [...(lines[line - 1] ?? '').replaceAll('\t', ' ')];
  const first = Math.max(0, column - 28);
  const shown = element('pre', '', characters.slice(first, first + 120).join(''), '\n',
    '^'.padStart(column - first));
  shown.onclick = () => {
    const place = [...lines.slice(0, line - 1), characters.slice(0, column - 1).join('')].join('\n').length;
    $('text').focus();
    $('text').setSelectionRange(place, place);
  };
  return shown;
}

function draw() {
  const passes = [], calls = [], losses = new Set(), notices = [];
  const chosen = Math.max($('passes').selectedIndex, 0);
  const view = {
    notice(isError, line, column, message) {
      const place = line ? ` at line ${line}, column ${column}` : '';
      notices.push(element('div', isError ? 'notice error' : 'notice',
        `${isError ? 'Error' : 'Warning'}${place}: ${message}`, line ? excerpt(line, column) : ''));
    },
    pass: name => passes.push(new Option(`Pass ${passes.length}${name && ': '}${name}`)),
    state(commands) { $('state').textContent = commands; },
    route(route, isEmulated) {
      $('route').textContent = route;
      $('route').className = isEmulated ? 'emulated' : '';
      $('route-words').textContent = ROUTES[route] ?? '';
      $('mark').textContent = isEmulated ? `by ${route}` : '';
    },
    call: call => calls.push(call),
    loss: sentence => losses.add(sentence),
  };
  picture.use(view, address => c._picture_set_emulation(address, $('emulates').checked));
  const isDrawn = picture.use(view, address =>
    withText($('text').value, (text, size) => c._editor_draw(address, text, size, chosen)));
  $('try').classList.toggle('stale', !isDrawn);
  $('notices').replaceChildren(...notices);
  if (passes.length > 0) {
    $('passes').replaceChildren(...passes);
    $('passes').selectedIndex = Math.min(chosen, passes.length - 1);
    $('passes').hidden = passes.length < 2;
  }
  if (isDrawn) {
    $('calls').textContent = calls.join('\n');
    $('losses').replaceChildren(...[...losses].map(sentence => element('div', '', sentence)));
  }
  for (const tile of tiles)
    tile.button.setAttribute('aria-pressed', tile.commands === $('text').value);
}

function edit(text) {
  $('text').value = text;
  $('passes').selectedIndex = 0;
  draw();
}

// ---- The modes

const tiles = [];
let samples, painting = Promise.resolve();

function addTile(parent, title, commands) {
  const { width, height } = samples.canvas;
  const canvas = Object.assign(element('canvas', ''), { width, height });
  const mark = element('span', 'mark');
  const button = element('button', '', element('span', 'frame', canvas, mark), title);
  button.onclick = () => {
    edit(commands);
    $('try').scrollIntoView({ behavior: 'smooth' });
  };
  parent.append(button);
  tiles.push({ button, canvas, mark, commands });
}

// One at a time, since each may compile a shader.
function paintTiles() {
  return painting = painting.then(async () => {
    for (const { canvas, mark, commands } of tiles) {
      await nextTask();
      const view = {
        route(route, isEmulated) { mark.textContent = isEmulated ? route : ''; },
        loss() { mark.textContent = 'lost'; },
      };
      samples.use(view, address => withText(commands, text => c._editor_draw_sample(address, text)));
      canvas.getContext('2d').drawImage(samples.canvas, 0, 0);
    }
  });
}

// ---- Files

function useImage(bitmap) {
  image = bitmap;
  $('flower').hidden = !image;
  picture.takeImage();
  samples.takeImage();
  draw();
  paintTiles();
}

async function readFile(file) {
  const refuse = () => $('notices').replaceChildren(
    element('div', 'notice error', `${file.name} cannot be read as an image or as a shader.`));
  try {
    if (file.type.startsWith('image/'))
      return useImage(await createImageBitmap(file));
    const bytes = new Uint8Array(await file.slice(0, 2 ** 26 + 1).arrayBuffer());
    const text = withBytes(bytes, (address, size) => c._slb_text_decode(address, size, 0, 0));
    if (!text)
      return refuse();
    edit(c.UTF8ToString(text));
    c._free(text);
  } catch {
    refuse();
  }
}

// ---- The device

function readProfile() {
  const profile = {};
  return picture.use({ fact(key, value) { profile[key] = value; } }, c._check_show_facts) ? profile : null;
}

function saveProfile() {
  const profile = readProfile();
  const href = `data:application/json,${encodeURIComponent(JSON.stringify(profile, null, 2) + '\n')}`;
  if (profile)
    Object.assign(element('a', ''), { href, download: 'slblend-profile.json' }).click();
}

async function runCheck(context) {
  const bodies = [...$('results').querySelectorAll('tbody')];
  const rows = new Map();
  const view = {
    result(table, name, way, error, outcome, note) {
      const row = rows.get(name) ?? element('tr', '');
      rows.set(name, row);
      row.replaceChildren(element('td', '', name, element('small', '', note)), element('td', 'dim', way),
        element('td', '', error.toFixed(2)), element('td', VERDICTS[outcome], VERDICTS[outcome]));
      bodies[table].append(row);
    },
  };
  bodies.forEach(body => body.replaceChildren());
  const gl = c.GL.getContext(context).GLctx;
  const work = within(context, view, c._check_begin);
  for (let done = 0; work && done < 1 && !gl.isContextLost(); await nextTask())
    $('progress').value = done = within(context, view, () => c._check_step(work));
  if (work)
    within(context, view, () => c._check_end(work));
  if (!work || gl.isContextLost())
    return ['wrong', 'The check could not finish, because the browser took its WebGL context away.'];
  const [right, wrong, lost] = VERDICTS.map(name => $('results').getElementsByClassName(name).length);
  if (right === rows.size)
    return ['right', 'Every draw matches the reference.'];
  return [wrong ? 'wrong' : 'lost',
    `Of ${rows.size} rows, ${right} are right, ${wrong} are wrong, and slblend reports ${lost} as lost.`];
}

async function check() {
  $('check').disabled = true;
  $('progress').hidden = $('results').hidden = false;
  $('progress').value = 0;
  $('summary').textContent = '';
  const context = createContext(element('canvas', ''));
  [$('summary').className, $('summary').textContent] = await runCheck(context);
  // A browser allows only a few contexts at a time.
  c.GL.getContext(context).GLctx.getExtension('WEBGL_lose_context')?.loseContext();
  $('progress').hidden = true;
  $('check').disabled = false;
}

// ---- Starting

function listen() {
  $('text').oninput = $('passes').onchange = $('emulates').onchange = draw;
  $('choose').onclick = () => $('file').click();
  $('file').onchange = () => {
    [...$('file').files].forEach(readFile);
    $('file').value = '';
  };
  $('flower').onclick = () => useImage(null);
  $('check').onclick = () => check().catch(showTrouble);
  $('save').onclick = saveProfile;
  const takeFiles = (event, { files }) => {
    if (files.length > 0)
      event.preventDefault();
    [...files].forEach(readFile);
  };
  document.ondragover = event => event.preventDefault();
  document.ondrop = event => takeFiles(event, event.dataTransfer);
  document.onpaste = event => takeFiles(event, event.clipboardData);
}

function showTrouble(error) {
  $('trouble').textContent = error.message;
}

async function start() {
  $('other-version').textContent = `Use WebGL ${3 - wantedVersion} instead.`;
  $('other-version').href = wantedVersion === 2 ? '?webgl1' : '?';
  c = await createModule();
  picture = new Picture($('picture'), draw);
  samples = new Picture(Object.assign(element('canvas', ''), { width: 300, height: 200 }), paintTiles);
  for (const [title, commands] of SETUPS)
    addTile($('setups'), title, commands);
  for (let op = 0, name; (name = c.UTF8ToString(c._slb_op_name(op))); op++)
    addTile($('operations'), name, `Blend One One\nBlendOp ${name}`);
  const profile = readProfile();
  if (profile)
    $('renderer').textContent = `WebGL ${c.GL.getContext(picture.context).version}, ${profile.renderer}`;
  listen();
  draw();
}

const started = start().then(paintTiles).catch(showTrouble);

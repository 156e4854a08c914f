// Drives a headless Chromium through its DevTools pipe. It opens local files only.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const FLAGS = [
  '--headless', '--remote-debugging-pipe', '--no-first-run', '--hide-scrollbars',
  // SwiftShader draws the same pixels on every machine.
  '--use-angle=swiftshader', '--enable-unsafe-swiftshader',
  '--disable-background-networking', '--disable-component-update', '--disable-sync',
  '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND',
  // Chromium refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

class Page {
  requests = [];
  exceptions = [];

  constructor(browser, session) {
    this.send = (method, params) => browser.send(method, params, session);
    this.next = async event => (await once(browser, `${session} ${event}`))[0];
    browser.on(`${session} Network.requestWillBeSent`, ({ request }) => this.requests.push(request.url));
    browser.on(`${session} Runtime.exceptionThrown`, ({ exceptionDetails }) =>
      this.exceptions.push(exceptionDetails.exception?.description ?? exceptionDetails.text));
  }

  // Calls a function in the page, and returns what it returns or promises.
  async run(action, ...values) {
    const { result, exceptionDetails } = await this.send('Runtime.evaluate', {
      expression: `(${action})(...${JSON.stringify(values)})`, awaitPromise: true, returnByValue: true,
    });
    if (exceptionDetails)
      throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
    return result.value;
  }

  resize(width, height, mobile = false) {
    return this.send('Emulation.setDeviceMetricsOverride',
      { width, height, mobile, deviceScaleFactor: 1 });
  }

  close() {
    return this.send('Page.close');
  }
}

export class Browser extends EventEmitter {
  #sent = 0;

  static async start() {
    const browser = new Browser();
    browser.folder = await mkdtemp(join(tmpdir(), 'slblend-browser-'));
    browser.process = spawn(process.env.CHROMIUM ?? 'chromium',
      [...FLAGS, `--user-data-dir=${browser.folder}`],
      { stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'] });
    let unread = '';
    browser.process.stdio[4].setEncoding('utf8').on('data', text => {
      const messages = (unread + text).split('\0');
      unread = messages.pop();
      for (const message of messages.map(JSON.parse))
        browser.emit(message.id ? `reply ${message.id}` : `${message.sessionId ?? 'browser'} ${message.method}`,
          message.id ? message : message.params);
    });
    return browser;
  }

  async send(method, params = {}, sessionId = undefined) {
    const id = ++this.#sent;
    this.process.stdio[3].write(JSON.stringify({ id, method, params, sessionId }) + '\0');
    const [reply] = await once(this, `reply ${id}`);
    if (reply.error)
      throw new Error(`${method}: ${reply.error.message}`);
    return reply.result;
  }

  // `prepare` runs in the page before its own scripts.
  async open(file, prepare = () => {}) {
    const { targetId } = await this.send('Target.createTarget', { url: 'about:blank' });
    const { sessionId } = await this.send('Target.attachToTarget', { targetId, flatten: true });
    const page = new Page(this, sessionId);
    await Promise.all(['Page', 'Runtime', 'Network'].map(domain => page.send(`${domain}.enable`)));
    await page.send('Page.addScriptToEvaluateOnNewDocument', { source: `(${prepare})()` });
    await Promise.all([page.next('Page.loadEventFired'),
      page.send('Page.navigate', { url: pathToFileURL(file).href })]);
    return page;
  }

  async stop() {
    await Promise.all([once(this.process, 'exit'), this.send('Browser.close')]);
    await rm(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

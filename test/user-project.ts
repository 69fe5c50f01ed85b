import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';

export const ROOT = dirname(import.meta.dirname);

export const tscPath = (compiler = 'typescript') => join(ROOT, 'node_modules', compiler, 'bin/tsc');

/** Without the settings that `npm test` passes down, which point at this checkout. */
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_/.test(name)));

const folders = [];
afterAll(() => {
  for (const folder of folders) fs.rmSync(folder, { recursive: true });
});

/** A folder outside the checkout with these files and packages. It goes when the test file ends. */
export function userProject(files = {}, packages = []) {
  const cwd = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'typed-unique-')));
  folders.push(cwd);

  function pathOf(file) {
    fs.mkdirSync(dirname(join(cwd, file)), { recursive: true });
    return join(cwd, file);
  }

  const read = (file) => fs.readFileSync(join(cwd, file), 'utf8');
  const write = (file, content) => fs.writeFileSync(pathOf(file), content);

  /** Adds our build, or one of our development packages, without the network. */
  function add(name, installedAs = name) {
    const target = pathOf(`node_modules/${name}`);
    if (name !== 'typed-unique') {
      fs.symlinkSync(join(ROOT, 'node_modules', installedAs), target, 'junction');
      return;
    }
    // Through a link, the build would reach every package in this checkout.
    for (const part of ['package.json', 'dist']) {
      fs.cpSync(join(ROOT, part), join(target, part), { recursive: true });
    }
  }

  function run(command, ...args) {
    // The test runner cannot interrupt a synchronous call.
    const options = { cwd, env, encoding: 'utf8', timeout: 300_000 };
    const { status, stdout, stderr, error } = spawnSync(command, args, options);
    if (error) throw error;
    return { status, stdout, stderr };
  }

  /** Gives what a command prints, and throws if it fails. */
  function output(command, ...args) {
    const { status, stdout, stderr } = run(command, ...args);
    if (status !== 0) throw new Error(`${command} exited with ${status}\n${stdout}${stderr}`);
    return stdout;
  }

  for (const [file, content] of Object.entries(files)) write(file, content);
  for (const name of packages) add(name);
  return { cwd, pathOf, read, write, add, run, output };
}

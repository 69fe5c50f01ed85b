/**
 * The places that take a function's text and run it elsewhere: in a page, a worker or a database.
 * The file's imports are out of reach there, so no tool may make such a function depend on one.
 *
 * A function is also turned into text by `+`, by `.toString()`, and by a template with no tag.
 */

const TAKES_CODE = [
  /^(?:String|serialize\w*)$/,
  // Playwright, Puppeteer, WebDriver, Electron and TestCafe
  /^(?:\$*eval\w*|exec(?:ute\w*)?|addInitScript|waitForFunction|runInPage|ClientFunction|Selector)$/,
  // Workers, and MongoDB
  /^(?:useWebWorkerFn|useWorker|greenlet|workerize|mapReduce)$/,
  // Reanimated, which makes a worklet of a function that has no directive
  /^(?:runOnUI|useAnimated(?:Style|Props|Reaction|ScrollHandler)|useDerivedValue)$/,
];

/** The options in which browser extensions and MongoDB take code. */
const HOLDS_CODE = /^(?:func|function|\$where|body)$/;
/** Those names are common, so the option that has to come with them settles it. */
const RUNS_ELSEWHERE = /^(?:target|lang|\$where)$/;

/** The directive with which a function says that it runs on another thread. */
export const WORKLET_DIRECTIVE = 'worklet';

/** Whether a function or method of this name sends a function that it is given elsewhere. */
export function takesCode(calleeName: string): boolean {
  return TAKES_CODE.some((names) => names.test(calleeName));
}

/** Whether a function under this key of an object literal is sent elsewhere, given all its keys. */
export function holdsCode(propertyName: string, keys?: readonly string[]): boolean {
  return HOLDS_CODE.test(propertyName) && (keys?.some((key) => RUNS_ELSEWHERE.test(key)) ?? true);
}

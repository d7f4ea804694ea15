import { InputError } from '../files/input-error.js';

/** A config, or a file that it imports, did not compile or threw. */
export class ScriptError extends InputError {}

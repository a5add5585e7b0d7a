import './ready.js';

// npm moves to the checkout before it runs a script, but the work belongs in the folder where it was typed.
const { INIT_CWD, npm_lifecycle_event: script } = process.env;
if (script === 'start' && INIT_CWD) process.chdir(INIT_CWD);
import('../bin/draftline.js');

// Preloaded into a measured process. Reports its peak memory in kB, with that of its children on Linux,
// and the milliseconds that it ran for once Node had started.
const { existsSync, readFileSync, writeSync } = require('node:fs');

const start = performance.now();

process.on('exit', () => {
  const list = `/proc/${process.pid}/task/${process.pid}/children`;
  const peakOf = (pid) =>
    Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0);
  // On Linux, maxRSS starts from that of the parent, so it would count the benchmark's own memory.
  const pids = existsSync(list) ? [process.pid, ...(readFileSync(list, 'utf8').match(/\d+/g) ?? [])] : [];
  const peak = pids.reduce((sum, pid) => sum + peakOf(pid), 0) || process.resourceUsage().maxRSS;
  writeSync(2, `\npeak ${peak} after ${performance.now() - start}\n`);
});

// Loaded into the servers by the benchmarks. On SIGUSR2 it collects the garbage and prints what the process uses.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
// With `?lightly` it does not collect, which would take time and disturb what follows.
const collectGarbage = import.meta.url.endsWith('?lightly') ? () => {} : runInNewContext('gc');
let number = 0;

process.on('SIGUSR2', () => {
  const { user, system } = process.cpuUsage();
  collectGarbage();
  const { heapUsed, external, rss } = process.memoryUsage();
  const usage = {
    cpuMs: (user + system) / 1000,
    heldMb: (heapUsed + external) / 2 ** 20,
    residentMb: rss / 2 ** 20,
    peakMb: process.resourceUsage().maxRSS / 1024,
  };
  console.log(`probe ${++number} ${JSON.stringify(usage)}`);
});

// Records the process's peak resident memory in bytes. On Linux, maxRSS would count the parent's memory too.
const fs = require('node:fs');

process.on('exit', () => {
  const kibibytes =
    process.platform === 'linux'
      ? /VmHWM:\s*(\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1]
      : process.resourceUsage().maxRSS;
  fs.writeFileSync(process.env.PEAK_FILE, String(kibibytes * 1024));
});

const { existsSync, readFileSync } = require("node:fs");

/** In MB. On Linux, maxRSS starts from the parent's size, so the kernel's own mark is read instead. */
module.exports = () => {
  const status = "/proc/self/status";
  const kibibytes = existsSync(status)
    ? /VmHWM:\s*(\d+)/.exec(readFileSync(status, "utf8"))[1]
    : process.resourceUsage().maxRSS;
  return (kibibytes * 1024) / 1e6;
};

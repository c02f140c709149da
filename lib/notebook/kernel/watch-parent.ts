// Runs in a thread of its own, so that it can end the kernel even while a cell is stuck in a loop.
const parent = process.ppid;

function parentIsGone(): boolean {
  try {
    // An orphan gets a new parent, except on Windows, where only asking after the old one tells.
    return process.ppid !== parent || !process.kill(parent, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ESRCH";
  }
}

setInterval(() => {
  if (parentIsGone()) process.kill(process.pid, "SIGKILL");
}, 500);

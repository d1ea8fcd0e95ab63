// Takes the place of page/jobs.js in an exported web page, where all long work has been done.
export const followJob = () => {};

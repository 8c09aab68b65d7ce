// The bundles turn each `import()` into `require`, and leave this file out, so that a user's ES modules still load.
// Without the comment below, webpack and ncc look for the module inside their own bundle.
export = (url: string): Promise<unknown> => import(/* webpackIgnore: true */ url);

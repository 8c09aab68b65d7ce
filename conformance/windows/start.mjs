// Under Wine, Node cannot use the descriptors that it inherits from Linux. So this process touches none: it starts the
// checks with pipes of its own, and leaves their results in a file.
import fs from 'node:fs';
import path from 'node:path';
import {run} from 'node:test';

// A shim looks for node on the path.
process.env.PATH = [path.dirname(process.execPath), process.env.PATH].join(path.delimiter);
delete process.env.NODE_TEST_CONTEXT;

const results = [];
for await (const {type, data} of run({files: [path.resolve('checks/checks.mjs')]})) {
  if (type === 'test:pass') results.push({name: data.name});
  if (type === 'test:fail')
    results.push({name: data.name, failure: String(data.details.error.cause?.message ?? data.details.error)});
}
fs.writeFileSync('results.json', JSON.stringify(results));

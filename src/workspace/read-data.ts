// Reads other tools' YAML and TOML files. A parser is loaded only once there is a file for it, as most runs have none.
import onDemand from '../model/on-demand.cjs';
import {readText} from './read-text.js';

/** The data in a YAML file, or undefined if the file is missing, empty or not valid. */
export function readYaml(file: string): unknown {
  return readWith(file, text => {
    const {parse} = onDemand.yaml();
    // At its default level, the parser prints a warning for each tag that it does not know.
    return parse(text, {logLevel: 'error', merge: true, uniqueKeys: false}) as unknown;
  });
}

/** The data in a TOML file, or undefined if the file is missing or not valid. */
export function readToml(file: string): unknown {
  return readWith(file, text => {
    const {parse} = onDemand.toml();
    return parse(text, {integersAsBigInt: 'asNeeded'});
  });
}

function readWith(file: string, parse: (text: string) => unknown): unknown {
  try {
    return parse(readText(file)) ?? undefined;
  } catch {
    return undefined;
  }
}

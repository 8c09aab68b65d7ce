import type {Severity} from './issue.js';

export class SeverityCounts {
  errors = 0;
  warnings = 0;
  infos = 0;

  // Branches, since a property looked up by a changing name is slow enough to show in a profile.
  add(severity: Severity): void {
    if (severity === 'error') this.errors++;
    else if (severity === 'warning') this.warnings++;
    else this.infos++;
  }
}

import type { Problem } from '../../src/input/problem.js';
import { MibLibrary } from '../../src/mib/library.js';
import { loadProfiles } from '../../src/profile/load.js';

export const catalogs = new MibLibrary();
export const problems: Problem[] = [];
export const profiles = [...loadProfiles({ catalogs }, problems).profiles.values()];

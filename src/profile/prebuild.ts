// The last step of `npm run build`.
import { BUILT_IN_PROFILES, profileFiles } from './load.js';
import { writePrebuilt } from './prebuilt.js';

writePrebuilt(profileFiles(BUILT_IN_PROFILES));

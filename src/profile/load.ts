import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { collecting, InputError, type Problem } from '../input/problem.js';
import { unreadable } from '../input/text-file.js';
import { YamlFile } from '../input/yaml-file.js';
import type { CatalogSource } from '../mib/catalog.js';
import { isUnder } from '../snmp/oid.js';
import { type CompiledProfile, compileProfile } from './compile.js';
import { looksSecret } from './secrets.js';
import { checkSharedFamilies } from './shared-families.js';

export const BUILT_IN_PROFILES = fileURLToPath(new URL('../../profiles', import.meta.url));

const MAX_FOLDER_DEPTH = 8;

export interface ProfileSet {
  /** By name. A user's profile has replaced the built-in one of its name. */
  profiles: ReadonlyMap<string, CompiledProfile>;
  /** The OIDs that any profile, even a replaced one, lists under `secrets`. */
  secretOids: readonly string[];
}

export interface ProfileOptions {
  dirs?: readonly string[] | undefined;
  catalogs: CatalogSource;
  /** For the built-in profiles, which a user's other edition of a module must not break. */
  builtInCatalogs?: CatalogSource;
}

/** The YAML files under `dir`. Hidden entries are passed over: Kubernetes keeps a second copy of each file in them. */
export function profileFiles(dir: string, depth = 0): string[] {
  let names: string[];
  try {
    names = readdirSync(dir).sort();
  } catch (error) {
    throw unreadable(dir, error);
  }
  if (depth > MAX_FOLDER_DEPTH)
    throw new InputError([{ file: dir, message: `is more than ${MAX_FOLDER_DEPTH} folders deep` }]);
  return names.flatMap((name) => {
    const path = join(dir, name);
    if (name.startsWith('.')) return [];
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return profileFiles(path, depth + 1);
    return /\.ya?ml$/i.test(name) ? [path] : [];
  });
}

/** The built-in profiles and the user's. Mistakes go to `problems`; the profiles that have them are still listed. */
export function loadProfiles(
  { dirs = [], catalogs, builtInCatalogs = catalogs }: ProfileOptions,
  problems: Problem[],
): ProfileSet {
  const loaded: { file: YamlFile; profile: CompiledProfile | undefined }[] = [];
  const load = (paths: readonly string[], source: CatalogSource): Map<string, CompiledProfile> => {
    const byName = new Map<string, CompiledProfile>();
    for (const path of new Set(paths)) {
      const file = collecting(problems, () => new YamlFile(path));
      if (!file) continue;
      const profile = compileProfile(file, source);
      loaded.push({ file, profile });
      const twin = profile && byName.get(profile.name);
      if (twin) file.report(['name'], `${twin.file} has a profile of this name too`);
      else if (profile) byName.set(profile.name, profile);
    }
    return byName;
  };
  const builtIn = load(profileFiles(BUILT_IN_PROFILES), builtInCatalogs);
  const own = load(
    dirs.flatMap((dir) => collecting(problems, () => profileFiles(dir)) ?? []),
    catalogs,
  );

  const variants = loaded.flatMap(({ profile }) => profile?.variants ?? []);
  const secretOids = [...new Set(variants.flatMap(({ secrets }) => secrets.map(({ oid }) => oid)))];
  const profiles = new Map([...builtIn, ...own]);
  checkSharedFamilies(
    loaded.flatMap(({ file, profile }) => (profile && profiles.get(profile.name) === profile ? { file, profile } : [])),
  );
  for (const { file, profile } of loaded) {
    if (profile) refuseSecrets(file, profile, secretOids);
    problems.push(...file.problems.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)));
  }
  return { profiles, secretOids };
}

function refuseSecrets(file: YamlFile, { variants }: CompiledProfile, secretOids: readonly string[]): void {
  for (const { reads, notSecret } of variants) {
    for (const [object, path] of reads) {
      if (secretOids.some((oid) => isUnder(object.oid, oid))) {
        file.report(path, `${object.name} holds a secret or personal data, so no profile may read it`);
      } else if (looksSecret(object) && !notSecret.includes(object)) {
        file.report(path, `${object.name} looks like a credential; if it is not one, list it under "not_secret"`);
      }
    }
  }
}

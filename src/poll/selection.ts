import type { Profile } from '../profile/plan.js';
import type { Selection } from './detection.js';

/** What a list of profile names, which may include `auto`, stands for. Unknown names must have been refused before. */
export function selectProfiles(names: readonly string[], profiles: ReadonlyMap<string, Profile>): Selection {
  const named = [...new Set(names)].flatMap((name) => profiles.get(name) ?? []);
  const others = names.includes('auto') ? [...profiles.values()] : [];
  return { named, auto: others.filter((profile) => profile.auto && !named.includes(profile)) };
}

/** Equal for selections that read the same. */
export function selectionKey({ named, auto }: Selection): string {
  return [named, auto]
    .map((group) => group.flatMap(({ plans }) => plans.map((plan) => plan.fingerprint)).join())
    .join(';');
}

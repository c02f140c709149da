import type { DailyGrowth, LifeCycleScenario, MeshSelection, Monthly } from "./scenario.js";

/** A value used in place of one that the WGCRAN report does not print. None is fitted to the report's results. */
export interface StandIn<Value> {
  label: string;
  source: string;
  value: Value;
}

export interface CrangonStandIns {
  germanInshore: StandIn<Monthly>;
  germanOffshore: StandIn<Monthly>;
  dutchInshore: StandIn<Monthly>;
  dutchOffshore: StandIn<Monthly>;
  spawningIndex: StandIn<Monthly>;
  eggDays: StandIn<LifeCycleScenario["eggDays"]>;
  larvalDays: StandIn<LifeCycleScenario["larvalDays"]>;
  moultDays: StandIn<LifeCycleScenario["moultDays"]>;
  femaleGrowth: StandIn<DailyGrowth>;
  maleGrowth: StandIn<DailyGrowth>;
  /** By mesh size in mm. */
  meshes: StandIn<Record<20 | 22 | 24 | 26, Omit<MeshSelection, "discardSurvival">>>;
  /** Per cent of the year's landings; for comparison only. */
  germanLandings: StandIn<Monthly>;
}

const REPOSITORY = "the repository AnadreaE/BrownShrimpCC";
const TEMMING = `Temming and co-workers, as given in ${REPOSITORY}; not checked against their papers`;

/** The stand-ins of the life-cycle model, each with its source. Temperatures are monthly means in °C. */
export const CRANGON_STAND_INS: CrangonStandIns = {
  germanInshore: {
    label: "German inshore temperature",
    source: "Alte Weser, 2010–22 (WSV); a later and warmer period than the WGCRAN report's",
    value: [4.3, 3.5, 4.8, 7.9, 11.6, 15.6, 18.1, 19.0, 17.1, 13.5, 9.8, 6.3],
  },
  germanOffshore: {
    label: "German offshore temperature",
    source: "Helgoland, 1961–90 (AWI, BSH)",
    value: [4.5, 3.3, 3.4, 5.3, 8.6, 12.5, 15.4, 16.6, 15.9, 13.7, 10.3, 7.0],
  },
  dutchInshore: {
    label: "Dutch inshore temperature",
    source: "Wadden Sea, probably Marsdiep, 1982–2001 (probably NIOZ)",
    value: [3.6, 3.3, 4.8, 7.9, 12.3, 15.5, 17.8, 18.5, 15.8, 12.7, 8.6, 5.7],
  },
  dutchOffshore: {
    label: "Dutch offshore temperature",
    source: "53.9° N 5.7° E, 1995–2004 (BSH)",
    value: [6.2, 5.6, 5.8, 7.3, 10.6, 14.1, 16.6, 18.7, 17.7, 14.8, 11.7, 8.5],
  },
  spawningIndex: {
    label: "Egg production by month",
    source: "Assumed, after the WGCRAN report: a summer peak, a winter peak and a low in September and October",
    value: [9, 7, 7, 9, 13, 15, 13, 9, 2, 1, 6, 9],
  },
  eggDays: { label: "Egg development", source: TEMMING, value: { coefficient: 1031.34, exponent: -1.354 } },
  larvalDays: { label: "Larval development", source: TEMMING, value: { coefficient: 941.78, exponent: -1.347 } },
  moultDays: {
    label: "Time between moults",
    source: TEMMING,
    value: { coefficient: 5.7066, exponent: 0.7364, perDegree: -0.09363 },
  },
  femaleGrowth: {
    label: "Later fit of female growth",
    source: TEMMING,
    value: { a: 0, b: 0.04028, c: 0.00193, d: 0.0877 },
  },
  maleGrowth: { label: "Male growth", source: TEMMING, value: { a: 0, b: 0.03424, c: 0.002, d: 0.0877 } },
  meshes: {
    label: "Mesh selection",
    source: `Santos (2018), as given in ${REPOSITORY}; not checked against the paper`,
    value: {
      20: { L50: 36.9, selectionRange: 7.5 },
      22: { L50: 40.2, selectionRange: 8.2 },
      24: { L50: 43.3, selectionRange: 9.0 },
      26: { L50: 46.4, selectionRange: 9.7 },
    },
  },
  germanLandings: {
    label: "Landings by month",
    source: "German ports, 2011–24 (BLE)",
    value: [1.5, 0.8, 3.5, 8.7, 6.5, 7.0, 7.8, 13.8, 15.8, 17.9, 13.2, 3.5],
  },
};

/** The labels of the stand-ins that a scenario uses. */
export function standInsOf(scenario: LifeCycleScenario): string[] {
  const { waters, habitat, spawningIndex, eggDays, larvalDays, moultDays, growth, males, mesh } = scenario;
  const inhabited = Object.values(habitat).flatMap((names) => names.map((name) => waters[name]));
  const inputs: (object | undefined)[] = [
    ...inhabited,
    spawningIndex,
    eggDays,
    larvalDays,
    moultDays,
    growth,
    males?.growth,
    mesh,
  ];
  // By value, so that a scenario that has been through a file is still recognised.
  const isUsed = (value: object): boolean =>
    inputs.some((input) => input && Object.entries(value).every(([key, part]) => Reflect.get(input, key) === part));
  const { meshes } = CRANGON_STAND_INS;
  return Object.values(CRANGON_STAND_INS)
    .filter((standIn) => (standIn === meshes ? Object.values(meshes.value).some(isUsed) : isUsed(standIn.value)))
    .map(({ label }) => label);
}

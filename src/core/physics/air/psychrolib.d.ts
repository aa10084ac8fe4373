/** The part of PsychroLib that Sunsheet uses. The package ships no types. */
declare module "psychrolib" {
  export interface Psychrometrics {
    readonly constructor: new () => Psychrometrics;
    readonly IP: number;
    readonly SI: number;
    SetUnitSystem(system: number): void;
    GetStandardAtmPressure(altitude: number): number;
    GetStandardAtmTemperature(altitude: number): number;
    GetSatVapPres(dryBulb: number): number;
    GetTDewPointFromVapPres(dryBulb: number, vapourPressure: number): number;
    GetDryAirEnthalpy(dryBulb: number): number;
    GetDryAirVolume(dryBulb: number, pressure: number): number;
  }
  const shared: Psychrometrics;
  export default shared;
}

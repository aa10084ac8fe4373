declare type AbcConstants = "revised" | "original";

declare interface AbcSky {
    readonly model: "abc";
    readonly a: WattsPerM2;
    readonly b: number;
    readonly c: number;
    readonly clearness: number;
}

declare const acosDeg: (cosine: number) => Degrees;

declare type Activity = keyof typeof PER_PERSON;

declare interface Adapted<Input> {
    readonly input: Input;
    readonly assumed: readonly Remark[];
    readonly ignored: readonly Remark[];
}

declare function admittance(layers: readonly Layer[], backing?: Backing, period?: Seconds): Complex;

declare function afterCondensing(air: AirState): AirState;

export declare namespace air {
    export {
        AIR_TEMPERATURES,
        ELEVATIONS,
        saturationPressure,
        saturationTemperature,
        SEA_LEVEL_PRESSURE,
        standardPressure,
        standardTemperature,
        humidityRatio,
        saturationHumidityRatio,
        isSupersaturated,
        refuseSupersaturated,
        dewPoint,
        moistSpecificHeat,
        vapourEnthalpy,
        enthalpy,
        ipChartEnthalpy,
        dryBulbFromEnthalpy,
        airDensity,
        DRY_AIR_SPECIFIC_HEAT,
        VAPOUR_SPECIFIC_HEAT,
        LATENT_HEAT,
        humidityRatioFromVapourPressure,
        vapourPressure,
        relativeHumidity,
        humidityRatioFromWetBulb,
        wetBulb,
        specificVolume,
        airState,
        afterCondensing,
        volumeOf,
        enthalpyOf,
        wetBulbOf,
        dryAirFlow,
        HumidityRatio,
        JoulesPerKg,
        AirState,
        AirProperties
    }
}

declare const AIR_TEMPERATURES: {
    readonly min: -100;
    readonly max: 200;
};

declare function airDensity(dryBulb: Celsius, ratio: HumidityRatio, pressure: Pascals): number;

declare const airDensityRatio: (elevation: number) => number;

declare function airMass(altitude: Degrees): number;

declare interface AirProcess {
    readonly leaving: AirState;
    readonly total: Watts;
    readonly sensible: Watts;
    readonly latent: Watts;
    readonly water: number;
}

declare interface AirProperties {
    readonly dryBulb?: Celsius;
    readonly humidityRatio?: HumidityRatio;
    readonly dewPoint?: Celsius;
    readonly relativeHumidity?: number;
    readonly wetBulb?: Celsius;
    readonly enthalpy?: number;
    readonly ipChartEnthalpy?: number;
    readonly specificVolume?: number;
}

declare interface AirState {
    readonly dryBulb: Celsius;
    readonly humidityRatio: HumidityRatio;
    readonly pressure: Pascals;
}

declare function airState(given: AirProperties, pressure: Pascals): AirState;

declare interface Airstream {
    readonly air: AirState;
    readonly airflow: CubicMetresPerSecond;
}

declare interface AngularCurve {
    readonly beam: (cosIncidence: number) => number;
    readonly diffuse: number;
}

declare function annualResults(building: SolarBuilding_2, year: SimulatedYear): Period;

declare function annualSsf(correlation: Correlation, lcr: WattsPerM2K, { s, dd, changedSavings }: Season): Fraction;

declare const asinDeg: (sine: number) => Degrees;

declare function asIp(value: number, kind: Quantity): number;

declare const atan2Deg: (y: number, x: number) => Degrees;

declare const auxiliaryHeat: (nlc: number, dd: number, ssf: number) => number;

declare type Backing = "steady" | "adiabatic";

declare const balancePoint: (pump: HeatPump, building: HeatedBuilding, outside: "error" | "hold" | "extend") => number;

declare interface BasementFloor extends BelowGrade {
    readonly width: Metres;
}

declare const basementFloorU: (width: number, depth: number, resistance: number, soilConductivity: number) => number;

declare interface BasementWall extends BelowGrade {
    readonly length: Metres;
}

declare const basementWallU: (top: number, bottom: number, resistance: number, soilConductivity: number) => number;

declare const baseTemperature: (setpoint: number, internalGain: number, tlc: number) => number;

declare interface BeamSample extends SunPosition {
    readonly energy: JoulesPerM2;
}

declare interface BelowGrade extends Traced<"surfaces">, InRoom {
    readonly area: SquareMetres;
    readonly depth: Metres;
    readonly insulation: M2KPerWatt;
    readonly bareResistance: M2KPerWatt;
    readonly construction?: Construction;
}

declare interface Bill {
    readonly quantity: number;
    readonly degreeDays: KelvinDays;
    readonly days: number;
}

declare interface BillFit {
    readonly ua: WattsPerK;
    readonly baseUse: number;
    readonly rSquared: Fraction;
}

declare interface Blinds {
    readonly level: Fraction;
    readonly steep: Fraction;
    readonly diffuse: Fraction;
}

declare interface BlockLoad {
    readonly peak: Peak;
    readonly rooms: readonly {
        readonly peak: Peak;
        readonly atBlockPeak: Readonly<Record<LoadPart, Watts>>;
    }[];
}

declare function blockLoad(rooms: readonly BlockRoom[], days: readonly DesignDay[], method?: Method, basis?: PeakBasis): BlockLoad;

declare interface BlockRoom extends Room_2 {
    readonly count: number;
}

declare interface Bridge extends Traced<"surfaces">, InRoom {
    readonly length: Metres;
    readonly edgeLoss: number;
}

declare const BTU = 1055.05585262;

declare const bufferVolume: (surplus: number, runTime: number, swing: number, system: number, density: number, heat: number) => number;

declare type Building = {
    readonly project: ProjectRow;
} & {
    readonly [Table in ListName]: readonly Rows[Table][];
};

export declare namespace building {
    export {
        checkBuilding,
        exampleHouse,
        quickAnswers,
        quickHouse,
        resolveBuilding,
        Adapted,
        Building,
        CheckedBuilding,
        ConstructionRow,
        Field,
        GainRow,
        GlazingRow,
        LayerRow,
        Problem,
        ProjectRow,
        QuickHouse,
        Remark,
        ResolvedBuilding,
        RoomRow,
        SurfaceRow,
        WindowRow,
        readBuilding,
        BuildingReading,
        buildingRows
    }
}

declare type BuildingLayout = Readonly<Partial<Record<TableName, TableLayout>>>;

declare interface BuildingPerformance {
    readonly lcr: WattsPerM2K;
    readonly months: readonly HeatingPeriod[];
    readonly year: HeatingPeriod;
}

declare function buildingPerformance(building: SolarBuilding, climate: Climate, base?: Celsius): BuildingPerformance;

declare interface BuildingReading extends WrittenCells, Omit<CheckedBuilding, "problems"> {
}

declare function buildingRows(building: Building, units?: UnitSystem): Output[][];

declare interface BuildingSurface extends Orientation {
    readonly area: SquareMetres;
    readonly layers: readonly Layer[];
    readonly adjoins?: number;
}

declare function buildingTlc({ nlc, systems }: SolarBuilding): WattsPerK;

declare interface BuildingWindow extends Orientation {
    readonly area: SquareMetres;
    readonly glazing: GlassUnit;
    readonly overhang?: Overhang;
}

declare interface BuildingZone {
    readonly volume: CubicMetres;
    readonly airChanges: number;
    readonly surfaces: readonly BuildingSurface[];
    readonly windows: readonly BuildingWindow[];
    readonly absorptance: Fraction;
    readonly emittance: Fraction;
    readonly internalGain: Watts;
    readonly radiantFraction: Fraction;
    readonly band?: {
        readonly heatBelow: Celsius;
        readonly coolAbove: Celsius;
    };
}

declare type ByMonth<Value> = readonly Value[];

export declare function call(name: string, ...args: unknown[]): CellResult;

declare interface CatalogueRow extends Conditions {
    readonly capacity: Watts;
    readonly power: Watts;
    readonly sensible?: Watts;
}

export declare type Cell = number | string | boolean | null;

export declare class CellError extends Error {
    readonly code: "#VALUE!" | "#N/A";
    name: string;
    constructor(code: "#VALUE!" | "#N/A", message: string);
}

export declare type CellResult = Output | Output[][];

declare type Celsius = number;

declare function checkBuilding(written: Building, climate?: Climate): CheckedBuilding;

declare interface CheckedBuilding {
    readonly problems: readonly Problem[];
    readonly rows: readonly Origin[];
    readonly resolved?: ResolvedBuilding;
}

declare function checkFileSize(bytes: number): void;

declare function checkSavings(building: SolarBuilding, climate: Climate, base?: Celsius, setPoint?: Celsius): Task<SavingsCheck>;

declare function clamp(value: number, low: number, high: number): number;

declare function clearDayGain({ design, options }: Omit<SolarSystem, "area">, climate: Climate, month?: number): JoulesPerM2;

declare function clearDayTemperature(building: SolarBuilding, climate: Climate, internalGain?: Watts): Celsius;

declare type ClearSky = OpticalDepthSky | AbcSky;

declare function clearSkyAt(sky: ClearSky, sun: SunPosition): SkyMoment;

declare function clearSkyOnSurface(model: ClearSky["model"], { sun, beamNormal, diffuseHorizontal }: SkyMoment, surface: Orientation, groundReflectance: Fraction): SurfaceIrradiance;

declare interface Climate extends Sourced {
    readonly site: Site;
    readonly detail: "hours" | "days" | "months" | "design days";
    readonly months: MonthlyMeans;
    readonly days: DailyMeans;
    readonly meanDays: MeanDays;
    readonly sunOffset: Hours;
    readonly degreeDayShift: readonly Kelvin[];
    readonly design: DesignConditions;
    readonly hours?: HourlyWeather;
}

export declare namespace climate {
    export {
        coolingDegreeDays,
        heatingDegreeDays,
        STANDARD_BASE,
        coolingDesign,
        heatingDesign,
        monthDesign,
        opticalDepths,
        monthlySky,
        monthlySurfaceSun,
        findStation,
        nearestStations,
        searchStations,
        stationClimate,
        STATIONS,
        climateFromHours,
        sunYear,
        BeamSample,
        MonthSky,
        Station,
        SunYear,
        Site,
        HourlySun,
        HourlyWeather,
        MonthlyMeans,
        DailyMeans,
        MeanDays,
        Sourced,
        DesignPoint,
        HeatingPercent,
        CoolingPercent,
        MonthlyPercent,
        HeatingDesign,
        CoolingDesign,
        MonthDesign,
        OpticalDepths,
        DesignConditions,
        Climate
    }
}

declare function climateFromHours(hours: HourlyWeather, source: string, design?: DesignConditions): Climate;

declare const climateSite: (owner: Climate) => DesignSite;

declare type CoefficientChanges = Partial<Record<"A" | "B" | "C" | "D" | "R" | "G" | "H" | "LCRs", number>>;

declare function coilBetween(entering: AirState, leaving: AirState): {
    apparatusDewPoint: Celsius;
    bypass: Fraction;
};

declare function coldClearWeek({ days }: Climate): number;

declare const collectorOutput: (irradiance: number, rise: number, optical: number, linear: number, square: number) => number;

declare const COMMON_WALLS: readonly ["masonry", "insulated"];

declare interface Complex {
    readonly re: number;
    readonly im: number;
}

declare type Condition = keyof typeof CONDITIONS;

declare const CONDITIONS: {
    readonly indoorDryBulb: {
        readonly label: "Indoor dry bulb";
        readonly quantity: Quantity;
    };
    readonly indoorWetBulb: {
        readonly label: "Indoor wet bulb";
        readonly quantity: Quantity;
    };
    readonly loadWaterTemperature: {
        readonly label: "Load water temperature";
        readonly quantity: Quantity;
    };
    readonly outdoorDryBulb: {
        readonly label: "Outdoor dry bulb";
        readonly quantity: Quantity;
    };
    readonly waterTemperature: {
        readonly label: "Water temperature";
        readonly quantity: Quantity;
    };
    readonly airflow: {
        readonly label: "Airflow";
        readonly quantity: Quantity;
    };
    readonly loadWaterFlow: {
        readonly label: "Load water flow";
        readonly quantity: Quantity;
    };
    readonly waterFlow: {
        readonly label: "Water flow";
        readonly quantity: Quantity;
    };
};

declare type Conditions = Partial<Record<Condition, number>>;

declare const conductanceFromFuel: (quantity: number, content: number, efficiency: number, degreeDays: number) => number;

declare function conductionByCtf({ b, d }: Pick<Ctf, "b" | "d">, solAir: readonly Celsius[], roomTemp: Celsius): WattsPerM2[];

declare function conductionByFactors(factors: readonly WattsPerM2K[], solAir: readonly Celsius[], roomTemp: Celsius): WattsPerM2[];

declare function conductionTimeSeries(layers: readonly Layer[]): Fraction[];

declare function conductionTransferFunction(layers: readonly Layer[]): Ctf;

declare interface Construction extends Traced<"constructions"> {
    readonly name: string;
    readonly uValue: WattsPerM2K;
    readonly layers?: readonly ConstructionLayer[];
    readonly averagedLayers?: readonly Layer[];
    readonly layerRows: readonly (Traced<"layers"> | undefined)[];
    readonly framing?: Framing;
}

declare function construction(name: string, argument?: string): Construction_2;

declare interface Construction_2 {
    readonly name: string;
    readonly description: string;
    readonly layers: readonly Material[];
}

declare type ConstructionChanges = Partial<Omit<SystemConstruction, "glazing" | "sunspace"> & Glazing_2 & Sunspace>;

declare interface ConstructionLayer extends Layer {
    readonly permeance?: number;
}

declare interface ConstructionRow {
    readonly name?: string;
    readonly uValue?: WattsPerM2K;
    readonly rValue?: M2KPerWatt;
    readonly layers?: readonly Layer[];
    readonly framing?: Fraction;
    readonly framingConductivity?: number;
}

declare const constructions: () => readonly Construction_2[];

declare const constructionsOf1997: () => readonly Construction_2[];

declare function convolvePeriodic(factors: ArrayLike<number>, series: ArrayLike<number>): number[];

declare interface CooledRoom {
    readonly system: (typeof COOLING_SYSTEMS)[number];
    readonly roomTemperature: Celsius;
    readonly supplyTemperature: Celsius;
    readonly sensibleLoad: Watts;
    readonly latentLoad: Watts;
    readonly coilHumidity: Fraction;
    readonly pressure: Pascals;
    readonly outdoor?: AirState;
    readonly infiltration: CubicMetresPerSecond;
    readonly ventilation: CubicMetresPerSecond;
    readonly exchangerEffectiveness: Fraction;
    readonly primaryTemperature?: Celsius;
    readonly recirculation: CubicMetresPerSecond;
}

declare interface CooledSpace {
    readonly mass: RoomMass;
    readonly floorArea: SquareMetres;
    readonly conductance: WattsPerK;
    readonly loadTemperature: Celsius;
    readonly setPoint: readonly (Celsius | undefined)[];
    readonly throttlingRange: Kelvin;
    readonly capacity: Watts;
    readonly leastExtraction: Watts;
}

declare const COOLING_SYSTEMS: readonly ["room unit", "air handler"];

declare function coolingCoil(entering: Airstream, apparatusDewPoint: Celsius, bypass: Fraction): AirProcess;

declare function coolingDegreeDays(climate: Climate, base?: Celsius): KelvinDays[];

declare interface CoolingDesign extends Sourced {
    readonly hottestMonth: number;
    readonly dailyRange: Kelvin;
    readonly points: Readonly<Record<CoolingPercent, DesignPoint>>;
}

declare function coolingDesign(climate: Climate): CoolingDesign;

declare function coolingLoadFactors(hoursOn: number, factors: Series, radiant: Fraction): Fraction[];

declare type CoolingPercent = 0.4 | 1 | 2;

declare const correctedCltd: (cltd: number, roomTemp: number, meanOutdoor: number, lm: number, k: number) => number;

declare interface CorrectedLoads {
    readonly load: readonly Watts[];
    readonly sunLost: readonly Watts[];
    readonly corrected: readonly Watts[];
}

declare function correctedRtsLoads(room: WholeRoom, day: DesignDay): CorrectedLoads;

declare interface Correction extends Pick<Conditions, "indoorDryBulb" | "indoorWetBulb"> {
    readonly airflowRatio?: number;
    readonly capacity: number;
    readonly power: number;
    readonly sensible?: number;
}

declare type Correlation = DirectGainCorrelation | WallCorrelation;

declare const cosDeg: (angle: Degrees) => number;

declare function cosIncidence(sun: SunPosition, surface: Orientation): number;

declare type Coupling = (typeof COUPLINGS)[number];

declare const COUPLINGS: readonly ["direct", "indirect"];

declare interface Ctf {
    readonly b: readonly WattsPerM2K[];
    readonly c: readonly WattsPerM2K[];
    readonly d: readonly number[];
}

declare function ctfScaledToU({ b, c, d }: Ctf, u: WattsPerM2K): Ctf;

declare type CubicMetres = number;

declare type CubicMetresPerSecond = number;

declare const CURVE_FORMS: readonly CurveForm[];

declare interface CurveFit {
    readonly coefficients: number[];
    readonly spans: Span[];
    readonly error: FitError;
}

declare type CurveForm = "linear" | keyof typeof POLYNOMIALS;

declare const CURVES: {
    readonly single: AngularCurve;
    readonly double: AngularCurve;
    readonly reference: {
        readonly beam: (cosine: number) => number;
        readonly diffuse: number;
    };
    readonly constant: {
        readonly beam: () => number;
        readonly diffuse: 1;
    };
};

declare function curveThrough(shgcs: readonly Fraction[], diffuse: Fraction, angles?: readonly number[]): AngularCurve;

declare function curveValue(form: CurveForm, coefficients: readonly number[], point: readonly number[]): number;

declare function customDesign(given: DesignChanges): PassiveDesign;

declare type Cycling = (Thermostat & {
    readonly standbyFraction: Fraction;
}) | number;

declare const CYCLING_PRESETS: {
    readonly poor: {
        readonly cyclesPerHour: 3;
        readonly timeConstant: 60;
        readonly standbyFraction: 0.03;
    };
    readonly typical: {
        readonly cyclesPerHour: 2.5;
        readonly timeConstant: 60;
        readonly standbyFraction: 0.01;
    };
    readonly good: {
        readonly cyclesPerHour: 3;
        readonly timeConstant: 30;
        readonly standbyFraction: 0.01;
    };
};

declare interface DailyIrradiance {
    readonly cosIncidence: readonly number[];
    readonly beam: readonly WattsPerM2[];
    readonly sky: readonly WattsPerM2[];
    readonly ground: readonly WattsPerM2[];
    readonly total: readonly WattsPerM2[];
}

declare function dailyMeanBalance(room: MeanRoom, indoor: Celsius, outdoor: Celsius): MeanBalance;

declare interface DailyMeans {
    readonly temperature: readonly Celsius[];
    readonly range: readonly Kelvin[];
    readonly global: readonly WattsPerM2[];
    readonly directNormal: readonly WattsPerM2[];
}

declare interface DailyResponse {
    readonly transmittance: WattsPerM2K;
    readonly decrement: number;
    readonly lag: Hours;
}

declare function dailyResponse(layers: readonly Layer[]): DailyResponse;

declare const DARK_WALL: OuterSurface;

declare const DAY = 86400;

declare function daylight(latitude: Degrees, day: number, clock?: Pick<Place, "longitude" | "timeZone">): {
    sunrise: Hours;
    sunset: Hours;
};

declare function declination(day: number): Degrees;

declare type Degrees = number;

declare function describeSystem(construction: SystemConstruction, units?: UnitSystem): string;

declare interface DesignChanges extends ConstructionChanges, CoefficientChanges {
    readonly start?: PassiveDesign;
    readonly name?: string;
    readonly uc?: number;
    readonly fitError?: number;
    readonly provenance?: string;
}

declare interface DesignConditions {
    readonly heating?: HeatingDesign;
    readonly cooling?: CoolingDesign;
    readonly months: readonly (MonthDesign | undefined)[];
    readonly opticalDepths: readonly (OpticalDepths | undefined)[];
}

declare interface DesignDay extends DesignDayInputs {
    readonly sky: ClearSky;
    readonly declination: Degrees;
    readonly equationOfTime: number;
    readonly groundReflectance: Fraction;
    readonly solarTimes: readonly Hours[];
    readonly hours: readonly SkyMoment[];
}

declare function designDay(inputs: DesignDayInputs): DesignDay;

declare interface DesignDayInputs {
    readonly latitude: Degrees;
    readonly month: number;
    readonly temperatures: readonly Celsius[];
    readonly clock?: Pick<Place, "longitude" | "timeZone">;
    readonly sky?: ClearSky;
    readonly dayOfMonth?: number;
    readonly declination?: Degrees;
    readonly equationOfTime?: number;
    readonly sunOffset?: Hours;
    readonly groundReflectance?: Fraction;
    readonly elevation?: Metres;
    readonly wetBulb?: Celsius;
    readonly wetBulbRange?: Kelvin;
}

declare interface DesignFigures {
    readonly climate?: Climate;
    readonly percent?: MonthlyPercent;
    readonly month?: number;
    readonly dayOfMonth?: number;
    readonly latitude?: Degrees;
    readonly longitude?: Degrees;
    readonly timeZone?: Hours;
    readonly elevation?: Metres;
    readonly time?: "standard" | "solar";
    readonly sunOffset?: Hours;
    readonly peakTemperature?: ByMonth<Celsius>;
    readonly dailyRange?: ByMonth<Kelvin>;
    readonly profile?: TemperatureProfile;
    readonly temperatures?: readonly Celsius[];
    readonly wetBulb?: ByMonth<Celsius>;
    readonly wetBulbRange?: ByMonth<Kelvin>;
    readonly model?: ClearSky["model"];
    readonly beamDepth?: ByMonth<number>;
    readonly diffuseDepth?: ByMonth<number>;
    readonly edition?: number;
    readonly extraterrestrial?: WattsPerM2;
    readonly abcConstants?: AbcConstants;
    readonly a?: WattsPerM2;
    readonly b?: number;
    readonly c?: number;
    readonly clearness?: number;
    readonly declination?: Degrees;
    readonly equationOfTime?: number;
    readonly groundReflectance?: Fraction;
}

declare const designGroundTemp: (monthlyMeans: readonly number[]) => number;

declare function designHumidityRatios({ temperatures, wetBulb, wetBulbRange, elevation, }: DesignDay): number[] | undefined;

declare function designOverhang(windowHeight: Metres, shadeAltitude: Degrees, sunAltitude: Degrees): Overhang;

declare interface DesignPoint {
    readonly dryBulb: Celsius;
    readonly wetBulb: Celsius;
}

declare interface DesignSite {
    readonly latitude: Degrees;
    readonly months: readonly number[];
    readonly climate?: Climate;
    day(month: number, percent?: MonthlyPercent): DesignDay;
}

declare function designSite(figures: DesignFigures): DesignSite;

declare function designSolAir(day: DesignDay, surface: OuterSurface & Orientation, irradiance?: readonly WattsPerM2[]): Celsius[];

declare const designTemperatures: (peak: number, dailyRange: number, profile?: 2009 | 2005 | undefined) => number[];

declare function dewPoint(ratio: HumidityRatio, pressure: Pascals): Celsius;

declare function directEvaporativeCooler(entering: Airstream, effectiveness: Fraction): AirProcess;

declare interface DirectGainCorrelation {
    readonly form: "direct gain";
    readonly A: number;
    readonly B: number;
    readonly C: number;
    readonly D: number;
    readonly R: number;
    readonly G: WattsPerM2K;
}

declare interface Direction {
    readonly up: number;
    readonly south: number;
    readonly west: number;
}

declare function diurnalHeatCapacity(layers: readonly Layer[], backing?: Backing): Complex;

declare const DRY_AIR_SPECIFIC_HEAT = 1006;

declare function dryAirFlow(airflow: CubicMetresPerSecond, air: AirState): number;

declare function dryBulbFromEnthalpy(specificEnthalpy: JoulesPerKg, ratio: HumidityRatio): Celsius;

declare const DUCT_DUTIES: readonly ["cooling", "furnace", "heat pump"];

declare const DUCT_LOCATIONS: readonly ["conditioned", "attic", "basement", "crawlspace"];

declare type DuctDuty = (typeof DUCT_DUTIES)[number];

declare interface Ducts {
    readonly location: (typeof DUCT_LOCATIONS)[number];
    readonly isSealed: boolean;
    readonly insulation: M2KPerWatt;
    readonly storeys: number;
}

declare type Dwelling = (typeof DWELLINGS_2)[number];

declare const DWELLINGS: readonly ["detached", "multifamily"];

declare const DWELLINGS_2: readonly ["detached", "multifamily"];

declare function economize(outdoor: AirState, returned: AirState, { setPoint, minimumFraction, control, highLimit }: Economizer): {
    air: AirState;
    outdoorFraction: Fraction;
};

declare interface Economizer {
    readonly setPoint: Celsius;
    readonly minimumFraction: Fraction;
    readonly control: (typeof ECONOMIZER_CONTROLS)[number];
    readonly highLimit?: Celsius;
}

declare const ECONOMIZER_CONTROLS: readonly ["dry bulb", "enthalpy"];

declare type Edition = (typeof EDITIONS)[number];

declare const EDITIONS: readonly ["handbook", "paper"];

declare function effectivenessAtFlow(atFull: Fraction, atThreeQuarters: Fraction, flowShare: number): Fraction;

declare const electricGain: (rating: number, use: number, allowance: number) => number;

declare function elementLosses(elements: HeatLossElements): Record<keyof HeatLossElements, WattsPerK>;

declare const ELEVATIONS: {
    readonly min: -5000;
    readonly max: 11000;
};

declare interface EnergyBalance {
    readonly gained: Joules;
    readonly heating: Joules;
    readonly cooling: Joules;
    readonly lost: Joules;
    readonly stored: Joules;
}

declare function enthalpy(dryBulb: Celsius, ratio: HumidityRatio): JoulesPerKg;

declare function enthalpyOf(air: AirState): number;

export declare namespace envelope {
    export {
        construction,
        constructions,
        constructionsOf1997,
        material,
        materials,
        Construction_2 as Construction,
        Material,
        admittance,
        dailyResponse,
        diurnalHeatCapacity,
        Backing,
        DailyResponse,
        heatCapacity,
        masslessLayer,
        massPerArea,
        solidLayer,
        totalResistance,
        uValue,
        withoutFilms,
        Layer,
        Solid,
        conductionByFactors,
        conductionTimeSeries,
        periodicResponseFactors,
        scaledToU,
        DARK_WALL,
        designSolAir,
        solAirTemperature,
        OuterSurface,
        conductionByCtf,
        conductionTransferFunction,
        ctfScaledToU,
        factorsFromCtf,
        Ctf
    }
}

declare function equationOfTime(day: number): number;

export declare namespace equipment {
    export {
        directEvaporativeCooler,
        indirectEvaporativeCooler,
        effectivenessAtFlow,
        heatRecovery,
        mixAirstreams,
        economize,
        supplyAirflow,
        minimumVentilation,
        shaftPower,
        motorPower,
        returnPlenum,
        coolingCoil,
        coilBetween,
        fitCurve,
        CURVE_FORMS,
        curveValue,
        waterToRoomDifference,
        radiatorOutput,
        tubeResistance,
        radiantFloor,
        collectorOutput,
        heatPumpOutput,
        fitHeatPump,
        balancePoint,
        heatingSeason,
        hoursBetween,
        CYCLING_PRESETS,
        partLoadFraction,
        TYPICAL_WET_COIL,
        latentDegradation,
        roomHumidity,
        WATER,
        waterFlowForLoad,
        pumpPower,
        bufferVolume,
        waterDensity,
        waterExpansion,
        expansionTankVolume,
        Exchanger,
        Recovery,
        Airstream,
        Economizer,
        ReturnPlenum,
        PlenumBalance,
        AirProcess,
        FitError,
        CurveFit,
        Span,
        CurveForm,
        OutsideRule,
        RadiantFloor,
        Condition,
        Conditions,
        HeatPumpKind,
        HeatPumpCurves,
        HeatPump,
        HeatPumpOutput,
        CatalogueRow,
        Correction,
        HeatPumpFit,
        HeatedBuilding,
        SeasonSettings,
        SeasonTotals,
        Thermostat,
        Cycling,
        WetCoil,
        CooledRoom,
        RoomHumidity
    }
}

declare const equivalentDifference: (solAir: readonly number[], roomTemp: number, decrement: number, lag: number) => number[];

declare function exampleHouse(site?: string, units?: UnitSystem): Building;

declare interface Exchanger {
    readonly sensible: Fraction;
    readonly latent: Fraction;
    readonly exhaustAirflow?: CubicMetresPerSecond;
}

declare const expansionTankVolume: (system: number, expansion: number, fill: number, highest: number, atmosphere: number) => number;

declare type Exposure = Degrees | "horizontal";

declare interface Extraction {
    readonly rate: Watts[];
    readonly temperature: Celsius[];
}

declare function extraterrestrialIrradiance(day: number): WattsPerM2;

declare type Facing = Degrees | "equator" | "pole";

declare function factorsFromCtf(b: readonly number[], d: readonly number[]): number[];

declare function factorsFromWeights(weights: Weights): Fraction[];

declare const FAR_SIDES: readonly ["outdoors", "ground", "buffer"];

declare type FarSide = (typeof FAR_SIDES)[number];

declare interface Field {
    readonly table: TableName;
    readonly row: string;
    readonly key: string;
}

declare type FilledBut<Row, Key extends keyof Row> = Required<Omit<Row, Key>> & Pick<Row, Key>;

declare function findDesign(name: string, argument?: string): PassiveDesign;

declare function findRoot(f: (x: number) => number, low: number, high: number, tolerance?: number): number | undefined;

declare function findStation(name: string): Station;

declare function findUnit(kind: Quantity, text: string): Unit | undefined;

declare function fitBills(bills: readonly Bill[], fuel: Fuel, efficiency: number): BillFit;

declare function fitCurve(form: CurveForm, points: readonly (readonly number[])[], outputs: readonly number[], names?: readonly string[]): CurveFit;

declare function fitDesign(construction: SystemConstruction, climates: readonly Climate[], name: string, start?: PassiveDesign): Task<PassiveDesign>;

declare interface FitError {
    readonly rms: number;
    readonly worst: number;
    readonly rmsShare: number;
    readonly worstShare: number;
    readonly rSquared: number;
}

declare function fitHeatPump(kind: HeatPumpKind, catalogue: readonly CatalogueRow[], corrections?: readonly (readonly Correction[])[], given?: Partial<HeatPump["reference"]>): HeatPumpFit;

declare const FOOT = 0.3048;

declare interface FoundField {
    readonly column: number;
    readonly row?: number;
    readonly label: string;
    readonly unit?: Unit;
}

declare type Fraction = number;

declare interface Framing {
    readonly share: Fraction;
    readonly between: M2KPerWatt;
    readonly through: M2KPerWatt;
    readonly conductivity: number;
    readonly layers: readonly number[];
}

declare function fromCore(value: number, to: Unit): number;

declare type Fuel = keyof typeof HEAT_CONTENTS;

declare const fuelNeeded: (heat: number, content: number, efficiency: number) => number;

declare interface Gain extends Traced<"gains">, InRoom {
    readonly type: NonNullable<GainRow["type"]>;
    readonly count: number;
    readonly sensible: Watts;
    readonly latent: Watts;
    readonly schedule: Schedule;
    readonly radiantFraction?: Fraction;
    readonly returnAir: Fraction;
}

declare interface Gain_2 {
    readonly node: Node_2;
    readonly series: Hourly;
    readonly scale: number;
}

declare const GAIN_TYPES: readonly ["people", "lights", "equipment"];

declare interface GainRow {
    readonly name?: string;
    readonly room?: string;
    readonly type?: (typeof GAIN_TYPES)[number];
    readonly count?: number;
    readonly activity?: Activity;
    readonly power?: Watts;
    readonly powerDensity?: WattsPerM2;
    readonly sensible?: Watts;
    readonly latent?: Watts;
    readonly schedule?: Schedule;
    readonly radiantFraction?: Fraction;
    readonly returnAir?: Fraction;
}

declare const GALLON: number;

declare function generatedZone(room: WholeRoom): Required<Zone>;

declare function glassCltd(outdoor: readonly Celsius[], roomTemp: Celsius, zone: Zone, radiantFraction: Fraction): Kelvin[];

declare interface GlassUnit extends Panes {
    readonly gap?: Metres;
    readonly emittance?: Fraction;
}

declare interface Glazing extends Traced<"glazings"> {
    readonly name: string;
    readonly uValue: WattsPerM2K;
    readonly shgc: Fraction;
    readonly panes: number;
}

declare interface Glazing_2 {
    readonly panes: number;
    readonly uValue?: WattsPerM2K;
    readonly shgc?: Fraction;
}

declare interface Glazing_3 {
    readonly shgc: Fraction;
    readonly curve: AngularCurve;
}

declare interface GlazingRow {
    readonly name?: string;
    readonly uValue?: WattsPerM2K;
    readonly shgc?: Fraction;
    readonly panes?: number;
}

export declare type Grid = readonly (readonly Cell[])[];

declare function handbookZone(text: string): Zone;

declare const HEAT_CONTENTS: {
    readonly "electricity, kWh": 3600000;
    readonly "gas, therm": number;
    readonly "gas, ccf": number;
    readonly "gas, ft\u00B3": number;
    readonly "gas, m\u00B3": number;
    readonly "gas, kWh": 3600000;
    readonly "oil, gal": number;
    readonly "oil, L": number;
    readonly "propane, gal": number;
    readonly "propane, L": number;
    readonly "wood, cord": number;
    readonly "coal, ton": number;
    readonly "coal, tonne": number;
};

declare const HEAT_PUMP_CONDITIONS: {
    readonly "air-to-air heating": readonly ["indoorDryBulb", "outdoorDryBulb", "airflow"];
    readonly "air-to-air cooling": readonly ["indoorWetBulb", "outdoorDryBulb", "airflow"];
    readonly "water-to-air heating": readonly ["indoorDryBulb", "waterTemperature", "airflow", "waterFlow"];
    readonly "water-to-air cooling": readonly ["indoorWetBulb", "waterTemperature", "airflow", "waterFlow"];
    readonly "water-to-water heating": readonly ["loadWaterTemperature", "waterTemperature", "loadWaterFlow", "waterFlow"];
    readonly "water-to-water cooling": readonly ["loadWaterTemperature", "waterTemperature", "loadWaterFlow", "waterFlow"];
};

declare interface HeatBalanceLoads {
    readonly load: readonly Watts[];
    readonly meanRadiant: readonly Celsius[];
}

declare function heatBalanceLoads(room: WholeRoom, day: DesignDay): HeatBalanceLoads;

declare function heatCapacity(layers: readonly Layer[]): number;

declare function heatContent(fuel: Fuel): Joules;

declare interface HeatedBuilding {
    readonly lossCoefficient: WattsPerK;
    readonly baseTemperature: Celsius;
    readonly loadTemperature: Celsius;
    readonly waterTemperatures?: readonly Celsius[];
}

declare interface HeatedBuilding_2 {
    readonly paths: readonly HeatPath[];
    readonly volume: CubicMetres;
    readonly airChanges: number;
    readonly ventilation: CubicMetresPerSecond;
    readonly heatRecovery: Fraction;
    readonly elevation: Metres;
    readonly allowance: Fraction;
}

declare function heatExtraction(loads: readonly Watts[], space: CooledSpace): Extraction;

declare function heatingDegreeDays(climate: Climate, base?: Celsius): KelvinDays[];

declare interface HeatingDesign extends Sourced {
    readonly dryBulb: Readonly<Record<HeatingPercent, Celsius>>;
    readonly windSpeed?: number;
}

declare function heatingDesign(climate: Climate): HeatingDesign;

declare type HeatingLoad = Readonly<Record<FarSide | "infiltration" | "ventilation" | "allowance" | "total", Watts>> & {
    readonly ua: WattsPerK;
};

declare function heatingLoad(building: HeatedBuilding_2, temps: HeatingTemps): HeatingLoad;

declare type HeatingPercent = 99.6 | 99;

declare interface HeatingPeriod {
    readonly s: JoulesPerM2;
    readonly dd: KelvinDays;
    readonly ssf: Fraction;
    readonly qnet: Joules;
    readonly qsav: Joules;
    readonly qaux: Joules;
}

declare function heatingSeason(pump: HeatPump, building: HeatedBuilding, year: ArrayLike<Celsius>, settings: SeasonSettings): SeasonTotals[];

declare function heatingSeason_2(design: PassiveDesign, climate: Climate, base?: Celsius, options?: SolarGainOptions): Season;

declare interface HeatingTemps {
    readonly indoor: Celsius;
    readonly outdoors: Celsius;
    readonly ground?: Celsius;
    readonly buffer?: Celsius;
}

declare const heatLossCriterion: (degreeDays: number, kind?: "passive" | "conventional" | undefined) => number;

declare interface HeatLossElements {
    readonly walls?: {
        readonly area: SquareMetres;
        readonly resistance: M2KPerWatt;
    };
    readonly roof?: {
        readonly area: SquareMetres;
        readonly resistance: M2KPerWatt;
    };
    readonly windows?: {
        readonly area: SquareMetres;
        readonly panes: number;
    };
    readonly ratedWindows?: {
        readonly area: SquareMetres;
        readonly uValue: WattsPerM2K;
    };
    readonly slab?: {
        readonly perimeter: Metres;
        readonly resistance: M2KPerWatt;
    };
    readonly basement?: {
        readonly perimeter: Metres;
        readonly resistance: M2KPerWatt;
    };
    readonly floor?: {
        readonly area: SquareMetres;
        readonly resistance: M2KPerWatt;
    };
    readonly infiltration?: {
        readonly volume: CubicMetres;
        readonly airChanges: number;
        readonly densityRatio: number;
    };
    readonly other?: WattsPerK;
}

declare interface HeatPath {
    readonly name: string;
    readonly conductance: WattsPerK;
    readonly faces: FarSide;
}

declare interface HeatPump {
    readonly kind: HeatPumpKind;
    readonly reference: Conditions & {
        readonly capacity: Watts;
        readonly power: Watts;
        readonly sensible?: Watts;
    };
    readonly curves: HeatPumpCurves;
    readonly spans: Partial<Record<Condition, Span>>;
    readonly fault?: string;
}

declare interface HeatPumpCurves {
    readonly capacity: readonly number[];
    readonly input: readonly number[];
    readonly sensible?: readonly number[];
    readonly capacityFlow?: readonly number[];
    readonly inputFlow?: readonly number[];
}

declare interface HeatPumpFit {
    readonly pump: HeatPump;
    readonly errors: {
        readonly capacity: FitError;
        readonly power: FitError;
        readonly sensible?: FitError;
    };
    readonly rowsUsed: number;
    readonly rowsDropped: number;
    readonly unfitted: readonly Condition[];
    readonly hasFallingCapacity?: boolean;
}

declare type HeatPumpKind = keyof typeof HEAT_PUMP_CONDITIONS;

declare interface HeatPumpOutput {
    readonly capacity: Watts;
    readonly power: Watts;
    readonly sourceHeat: Watts;
    readonly sensible?: Watts;
}

declare function heatPumpOutput(pump: HeatPump, asked: Conditions, outside?: OutsideRule): HeatPumpOutput;

declare function heatRecovery(outdoor: Airstream, exhaust: AirState, exchanger: Exchanger): Recovery;

declare interface Horizon {
    readonly azimuths: readonly Degrees[];
    readonly altitudes: readonly Degrees[];
}

declare const HOUR = 3600;

declare function hourAngle(solarHour: Hours): Degrees;

declare type Hourly = Float64Array;

declare type HourlyLoads = Readonly<Record<LoadPart, readonly Watts[]>>;

declare interface HourlySun {
    readonly global: Float64Array;
    readonly directNormal: Float64Array;
    readonly diffuse: Float64Array;
}

declare interface HourlyWeather extends HourlySun {
    readonly site: Site;
    readonly sunOffset: Hours;
    readonly temperature: Float64Array;
    readonly dewPoint?: Float64Array;
    readonly windSpeed?: Float64Array;
    readonly skyInfrared?: Float64Array;
}

declare type Hours = number;

declare function hoursAbove(year: SimulatedYear, limit: Celsius, month?: number): Hours;

declare function hoursBetween(year: ArrayLike<Celsius>, from: Celsius, to: Celsius): Hours;

declare function hoursBetween_2({ room }: SimulatedYear, low: Celsius, high: Celsius, month?: number): Hours;

export declare namespace house {
    export {
        dailyMeanBalance,
        MeanBalance,
        MeanRoom,
        MeanSurface,
        isothermalPlanesResistance,
        parallelPathResistance,
        conductanceFromFuel,
        fitBills,
        fuelNeeded,
        seasonalHeat,
        Bill,
        heatContent,
        Fuel,
        moistureYear,
        vapourProfile,
        MoistAir,
        Plane,
        VapourLayer,
        wholeLayerProfile,
        wholeLayerYear,
        basementFloorU,
        basementWallU,
        designGroundTemp,
        slabEdgeFactor,
        TYPICAL_SOIL_CONDUCTIVITY,
        heatingLoad,
        unheatedRoomTemp,
        HeatedBuilding_2 as HeatedBuilding,
        HeatingLoad,
        HeatPath,
        RlfHouse,
        RlfSite,
        residentialLoads,
        RlfLoads,
        outsideRange,
        roomCapacity,
        surfaceCapacity,
        MassSurface,
        designOverhang,
        profileInView,
        sunOn,
        sunPatch,
        sunSpell,
        Outlook,
        ShadedWindow,
        slabDay,
        SlabDay,
        SunlitSlab
    }
}

declare type HumidityRatio = number;

declare function humidityRatio(dryBulb: Celsius, humidity: Fraction, pressure: Pascals): HumidityRatio;

declare const humidityRatioFromVapourPressure: (vapour: number, pressure: number) => number;

declare const humidityRatioFromWetBulb: (dryBulb: number, wet: number, pressure: number) => number;

declare interface ImportedWeather {
    readonly climate: Climate;
    readonly formats: readonly string[];
    readonly notes: readonly string[];
    readonly warnings: readonly string[];
}

export declare interface ImportOptions extends Partial<Site> {
    readonly units?: UnitSystem;
    readonly detail?: TableDetail;
}

export declare function importWeather(bytes: WeatherBytes, { units, detail, ...site }?: ImportOptions): Output[][];

declare const INCH = 0.0254;

declare function indexOfMax(values: ArrayLike<number>): number;

declare function indirectEvaporativeCooler(entering: Airstream, effectiveness: Fraction, wetSide: AirState): AirProcess;

export declare class InputError extends Error {
    #private;
    name: string;
    constructor(message: string | ((show: Show) => string));
    messageIn(system: UnitSystem): string;
    about(subject: string): InputError;
}

declare interface InRoom {
    readonly name: string;
    readonly room: string;
}

declare const INSIDE_KINDS: readonly ["floor", "ceiling", "partition", "furniture"];

declare interface InsideSurface {
    readonly kind: (typeof INSIDE_KINDS)[number];
    readonly area: SquareMetres;
    readonly layers: readonly Layer[];
    readonly absorptance: Fraction;
}

declare interface InternalGain {
    readonly name: string;
    readonly component: "people" | "lights" | "equipment";
    readonly sensible: Watts;
    readonly latent: Watts;
    readonly schedule: Schedule;
    readonly radiantFraction: Fraction;
    readonly toReturnAir: Fraction;
}

declare function interpolate(xs: ArrayLike<number>, ys: ArrayLike<number>, x: number): number;

declare function ip(value: number, kind: Quantity): number;

declare function ipChartEnthalpy(dryBulb: Celsius, ratio: HumidityRatio): JoulesPerKg;

declare function irradianceOn(day: DesignDay, surface: Orientation): DailyIrradiance;

declare const isothermalPlanesResistance: (cavity: number, framing: number, share: number, others: number) => number;

declare function isSupersaturated(dryBulb: Celsius, ratio: HumidityRatio, pressure: Pascals): boolean;

declare function itemLoads(room: Room_2, day: DesignDay, method?: Method): Map<string, Watts[]>;

declare type Joules = number;

declare type JoulesPerKg = number;

declare type JoulesPerM2 = number;

declare type Kelvin = number;

declare type KelvinDays = number;

declare const KILOWATT_HOUR = 3600000;

declare const LATENT_HEAT: JoulesPerKg;

declare function latentAirGain(flow: CubicMetresPerSecond, difference: number, elevation?: Metres): Watts;

declare const latentDegradation: (runtime: number, coil: WetCoil) => number;

declare interface Law {
    readonly fixed?: WattsPerK;
    readonly scheduled?: {
        readonly series: Hourly;
        readonly scale: number;
    };
    readonly convection?: {
        readonly warmer: number;
        readonly cooler: number;
        readonly least: WattsPerK;
    };
    readonly radiantArea?: SquareMetres;
    readonly stack?: WattsPerK;
    readonly swept?: {
        readonly vent: number;
        readonly scale: number;
    };
}

declare interface Layer extends Solid {
    readonly name: string;
    readonly resistance: M2KPerWatt;
    readonly capacity: number;
}

declare interface LayerRow {
    readonly construction?: string;
    readonly material?: string;
    readonly thickness?: Metres;
    readonly conductivity?: number;
    readonly density?: number;
    readonly specificHeat?: number;
    readonly resistance?: M2KPerWatt;
    readonly permeance?: number;
    readonly framed?: boolean;
}

declare function lcrForSsf(design: PassiveDesign, target: Fraction, climate: Climate, base?: Celsius): WattsPerM2K;

declare function lcrTable(climate: Climate, base?: Celsius): LcrTableRow[];

declare interface LcrTableRow {
    readonly design: PassiveDesign;
    readonly lcrs: readonly (WattsPerM2K | undefined)[];
}

declare interface Link extends Law {
    readonly from: Node_2;
    readonly to: Node_2;
}

declare type ListName = Exclude<TableName, "project">;

declare const LOAD_PARTS: readonly ["walls", "roofs", "partitions", "windowSolar", "windowConduction", "people", "lights", "equipment", "infiltration", "sensible", "latent", "returnAir", "ventilationSensible", "ventilationLatent", "total"];

declare const loadCollectorRatio: (nlc: number, ap: number) => number;

declare type LoadPart = (typeof LOAD_PARTS)[number];

export declare namespace loads {
    export {
        latentAirGain,
        sensibleAirGain,
        correctedCltd,
        glassCltd,
        solarCoolingLoad,
        surfaceCltd,
        tableDay,
        heatExtraction,
        CooledSpace,
        weightsFromFactors,
        CURVES,
        curveThrough,
        solarHeatGainFactor,
        Blinds,
        Glazing_3 as Glazing,
        electricGain,
        motorGain,
        peopleGain,
        Method,
        coolingLoadFactors,
        radiantTimeLoad,
        InternalGain,
        Room_2 as Room,
        Surface_2 as Surface,
        Window_3 as Window,
        blockLoad,
        itemLoads,
        roomLoads,
        roomPeak,
        HourlyLoads,
        sunlitGlass,
        Shading,
        equivalentDifference,
        timeAveragedLoad,
        factorsFromWeights,
        roomTransferLoad,
        Weights,
        windowGains,
        handbookZone,
        radiantFactors,
        Zone
    }
}

declare interface Louvres {
    readonly depth: Metres;
    readonly spacing: Metres;
    readonly tilt: Degrees;
}

declare type M2KPerWatt = number;

declare interface Mass extends Traced<"surfaces">, InRoom {
    readonly area: SquareMetres;
    readonly construction: Construction;
    readonly coupling: Coupling;
}

declare function masslessLayer(resistance: M2KPerWatt, name?: string, thickness?: Metres): Layer;

declare function massPerArea(layers: readonly Layer[]): number;

declare interface MassSurface {
    readonly area: SquareMetres;
    readonly layers: readonly Layer[];
    readonly coupling: Coupling;
}

declare interface Material extends Layer {
    readonly code: string;
}

declare function material(name: string, argument?: string): Material;

declare const materials: () => readonly Material[];

declare function mean(values: ArrayLike<number>): number;

declare type MeanBalance = Readonly<Record<"conduction" | "solar" | "ventilation" | "internal" | "evaporation" | "total", Watts>> & {
    readonly freeTemp: Celsius;
};

declare interface MeanDays {
    readonly temperature: readonly (readonly Kelvin[])[];
    readonly directNormal: readonly (readonly WattsPerM2[])[];
    readonly diffuse: readonly (readonly WattsPerM2[])[];
}

declare interface MeanRoom {
    readonly surfaces: readonly MeanSurface[];
    readonly outsideFilm: WattsPerM2K;
    readonly roomAbsorptance: Fraction;
    readonly volume: CubicMetres;
    readonly airChanges: number;
    readonly elevation: Metres;
    readonly internalGains: Watts;
    readonly evaporation: number;
}

declare interface MeanSurface extends Omit<OuterSurface, "filmCoefficient"> {
    readonly name: string;
    readonly area: SquareMetres;
    readonly u: WattsPerM2K;
    readonly irradiance: WattsPerM2;
    readonly transmittance: Fraction;
}

declare type Method = (typeof METHODS)[number];

declare const METHODS: readonly ["RTS", "TFM", "CLTD"];

declare type Metres = number;

declare const minimumVentilation: (people: number, perPerson: number, area: number, perArea: number, effectiveness: number, rule: "larger" | "sum") => number;

declare const MINUTE = 60;

declare function mixAirstreams(streams: readonly Airstream[]): Airstream;

declare interface MoistAir {
    readonly temp: Celsius;
    readonly vapourPressure: Pascals;
}

declare function moistSpecificHeat(ratio: HumidityRatio): number;

declare interface MoistureMonth {
    readonly change: number;
    readonly held: readonly number[];
}

declare function moistureYear(layers: readonly VapourLayer[], outdoor: readonly MoistAir[], indoor: readonly MoistAir[]): MoistureMonth[];

declare interface MonthDesign extends Sourced {
    readonly points: Readonly<Partial<Record<MonthlyPercent, DesignPoint>>>;
    readonly dryBulbRange: Kelvin;
    readonly wetBulbRange: Kelvin;
}

declare function monthDesign(climate: Climate, month: number, percent: MonthlyPercent): DesignPoint & Omit<MonthDesign, "points">;

declare interface MonthlyMeans {
    readonly temperature: readonly Celsius[];
    readonly dailyRange: readonly Kelvin[];
    readonly global: readonly WattsPerM2[];
    readonly diffuse: readonly WattsPerM2[];
    readonly dewPoint?: readonly Celsius[];
    readonly windSpeed?: readonly number[];
}

declare type MonthlyPercent = 0.4 | 2 | 5 | 10;

declare function monthlyResults(building: SolarBuilding_2, year: SimulatedYear): Period[];

declare const monthlySky: (owner: Climate) => readonly MonthSky[];

declare function monthlySsf(fit: Correlation, lcr: WattsPerM2K, s: JoulesPerM2, dd: KelvinDays): Fraction;

declare function monthlySurfaceSun(climate: Climate, surface: Orientation, groundReflectance: Fraction, model?: SkyModel): JoulesPerM2[];

declare interface MonthSky {
    readonly beam: readonly BeamSample[];
    readonly diffuse: JoulesPerM2;
    readonly global: JoulesPerM2;
}

declare const motorGain: (shaft: number, efficiency: number, use: number, load: number, inside: "both" | "machine" | "motor") => number;

declare const motorPower: (shaft: number, motor: number, drive: number) => number;

declare function nearestStations(latitude: Degrees, longitude: Degrees): {
    station: Station;
    distance: Metres;
}[];

declare function netLoadCoefficient(elements: HeatLossElements): WattsPerK;

declare class Network {
    readonly hours: number;
    readonly capacities: number[];
    readonly boundaries: Map<number, Hourly>;
    readonly links: Link[];
    readonly walls: Wall[];
    readonly gains: Gain_2[];
    readonly thermostats: Thermostat_2[];
    constructor(hours: number);
    node(capacity?: number): Node_2;
    boundary(temperatures: Hourly): Node_2;
    link(from: Node_2, to: Node_2, law: Law): number;
    wall(front: Node_2, back: Node_2, area: SquareMetres, layers: readonly Layer[]): void;
    heat(node: Node_2, series: Hourly, scale?: number): void;
    control(thermostat: Thermostat_2): void;
    constant(value: number): Hourly;
}

declare type Node_2 = number;

export declare class NotFoundError extends InputError {
    name: string;
}

export declare namespace numerics {
    export {
        wrapDegrees,
        RADIANS_PER_DEGREE,
        sinDeg,
        cosDeg,
        tanDeg,
        asinDeg,
        acosDeg,
        atan2Deg,
        findRoot,
        sum,
        mean,
        clamp,
        times,
        indexOfMax,
        interpolate,
        convolvePeriodic,
        rootMeanSquare
    }
}

declare const OPAQUE_SURFACES: readonly ["attic ceiling", "roof", "wall", "shaded wall", "floor over air", "floor over crawlspace"];

declare type OpaqueSurface = (typeof OPAQUE_SURFACES)[number];

declare interface Operation extends Siting {
    readonly setPoint: Celsius;
    readonly isHeated: boolean;
    readonly ventAbove: Celsius;
    readonly ventFlow: number;
    readonly isCooled: boolean;
    readonly internalGain: WattsPerM2;
    readonly roomCapacity: number;
    readonly groundReflectance: Fraction;
}

declare interface OpticalDepths extends Sourced {
    readonly beam: number;
    readonly diffuse: number;
    readonly edition: number;
}

declare function opticalDepths(climate: Climate, month: number): OpticalDepths;

declare interface OpticalDepthSky {
    readonly model: "optical depth";
    readonly beamDepth: number;
    readonly diffuseDepth: number;
    readonly edition: number;
    readonly extraterrestrial: WattsPerM2;
}

declare interface Orientation {
    readonly tilt: Degrees;
    readonly azimuth: Degrees;
}

declare interface Origin<Table extends TableName = TableName> {
    readonly table: Table;
    readonly row: string;
    readonly index?: number;
    readonly stated: readonly string[];
    readonly taken: Readonly<Record<string, Taken>>;
    readonly sources: Readonly<Record<string, readonly Source[]>>;
}

declare interface OutdoorAir {
    readonly flow: CubicMetresPerSecond;
    readonly schedule: Schedule;
}

declare interface OuterSurface {
    readonly tilt: Degrees;
    readonly absorptance: Fraction;
    readonly emittance: Fraction;
    readonly filmCoefficient: WattsPerM2K;
}

declare interface Outlook {
    readonly latitude: Degrees;
    readonly azimuth: Degrees;
    readonly horizon?: Horizon;
}

export declare class OutOfRangeError extends InputError {
    name: string;
}

export declare type Output = number | string | boolean;

declare const OUTSIDE_RULES: readonly ["error", "hold", "extend"];

declare function outsideRange(house: RlfHouse, site: RlfSite, edition: Edition): string[];

declare type OutsideRule = (typeof OUTSIDE_RULES)[number];

declare interface Overhang {
    readonly depth: Metres;
    readonly gap: Metres;
    readonly windowHeight: Metres;
}

declare interface Panes extends Glazing_2 {
    readonly opticalThickness?: number;
}

declare const parallelPathResistance: (cavity: number, framing: number, share: number, others: number) => number;

declare interface Part {
    readonly name: string;
    readonly area: SquareMetres;
}

declare const partLoadFraction: (partLoad: number, cycling: Cycling) => number;

declare interface Parts {
    readonly surfaces: readonly Surface[];
    readonly slabs: readonly Slab[];
    readonly basementWalls: readonly BasementWall[];
    readonly basementFloors: readonly BasementFloor[];
    readonly bridges: readonly Bridge[];
    readonly masses: readonly Mass[];
    readonly windows: readonly Window_2[];
    readonly gains: readonly Gain[];
}

declare type Pascals = number;

export declare namespace passive {
    export {
        baseTemperature,
        annualSsf,
        heatingSeason_2 as heatingSeason,
        rankedDesigns,
        solarSavingsFraction,
        Season,
        SolarGainOptions,
        auxiliaryHeat,
        buildingPerformance,
        buildingTlc,
        BuildingPerformance,
        HeatingPeriod,
        SolarBuilding,
        SolarSystem,
        clearDayGain,
        clearDayTemperature,
        solarIncrement,
        swingByCapacity,
        swingByFactors,
        checkSavings,
        SavingsCheck,
        simulatedBuilding,
        monthlySsf,
        solarLoadRatio,
        customDesign,
        DesignChanges,
        describeSystem,
        Correlation,
        Glazing_2 as Glazing,
        PassiveDesign,
        Sunspace,
        SystemConstruction,
        SystemFamily,
        airDensityRatio,
        elementLosses,
        heatLossCriterion,
        netLoadCoefficient,
        HeatLossElements,
        loadCollectorRatio,
        findDesign,
        referenceDesigns,
        lcrForSsf,
        lcrTable,
        projectedArea,
        solarGain,
        solarRatios,
        SolarRatios
    }
}

declare interface PassiveDesign {
    readonly name: string;
    readonly reference?: string;
    readonly construction: SystemConstruction;
    readonly correlation: Correlation;
    readonly uc: WattsPerM2K;
    readonly fitError?: Fraction;
    readonly provenance: string;
    readonly changedFrom?: PassiveDesign;
    readonly hasStrayUc?: boolean;
}

declare interface Peak {
    readonly day: DesignDay;
    readonly hour: number;
    readonly load: Watts;
}

declare type PeakBasis = "sensible" | "total";

declare function peopleGain(count: number, activity: Activity, roomTemp: Celsius): {
    sensible: Watts;
    latent: Watts;
};

declare const PER_PERSON: {
    readonly "theater, matinee": readonly [225, 105];
    readonly "theater, night": readonly [245, 105];
    readonly "seated, very light work": readonly [245, 155];
    readonly "office work": readonly [250, 200];
    readonly "standing, light work": readonly [250, 200];
    readonly "walking, standing": readonly [250, 250];
    readonly restaurant: readonly [275, 275];
    readonly "light bench work": readonly [275, 475];
    readonly dancing: readonly [305, 545];
    readonly "light machine work": readonly [375, 625];
    readonly bowling: readonly [580, 870];
    readonly "heavy work": readonly [580, 870];
    readonly "heavy machine work": readonly [635, 965];
    readonly athletics: readonly [710, 1090];
};

declare interface Period {
    readonly degreeDays: KelvinDays;
    readonly load: JoulesPerM2;
    readonly auxiliary: JoulesPerM2;
    readonly removed: JoulesPerM2;
    readonly lowest: Celsius;
    readonly mean: Celsius;
    readonly highest: Celsius;
}

declare function periodicResponseFactors(layers: readonly Layer[]): WattsPerM2K[];

declare interface Place {
    readonly latitude: Degrees;
    readonly longitude: Degrees;
    readonly timeZone: Hours;
}

declare type PlacedProblem = Problem & Partial<Position>;

declare interface Plane {
    readonly temp: Celsius;
    readonly saturation: Pascals;
    readonly vapourPressure: Pascals;
    readonly condensation: number;
}

declare interface PlenumBalance {
    readonly temperature: Celsius;
    readonly airflow: CubicMetresPerSecond;
    readonly toRoom: Watts;
    readonly toAbove: Watts;
    readonly toReturnAir: Watts;
}

declare const POLYNOMIALS: {
    quadratic: number[][];
    cubic: number[][];
    quartic: number[][];
    biquadratic: Term[];
    "quadratic-linear": Term[];
    bicubic: Term[];
};

declare interface Position {
    readonly row: number;
    readonly column: number;
}

declare class PositionNeededError extends InputError {
    name: string;
    constructor();
}

declare const POUND = 0.45359237;

declare interface Problem {
    readonly severity: "error" | "warning";
    readonly message: string;
    readonly table: TableName;
    readonly index?: number;
    readonly key?: string;
}

declare function profileAngle(sun: SunPosition, wallAzimuth: Degrees): Degrees;

declare function profileInView({ azimuth, horizon }: Outlook, sun: SunPosition): Degrees | undefined;

declare type Project = Traced<"project"> & FilledBut<ProjectRow, "climateSheet" | "bedrooms" | "ventAbove" | "skyline" | "groundReflectance" | "unheatedSpaceLoss" | "fuelPrice" | "electricityPrice">;

declare const projectedArea: (nlc: number, lcr: number) => number;

declare interface ProjectRow extends RoomConditions {
    readonly title?: string;
    readonly author?: string;
    readonly site?: string;
    readonly climateSheet?: string;
    readonly units?: UnitSystem;
    readonly use?: RoomUse;
    readonly dwelling?: (typeof DWELLINGS)[number];
    readonly storeys?: number;
    readonly bedrooms?: number;
    readonly winterHumidity?: Fraction;
    readonly summerHumidity?: Fraction;
    readonly ventAbove?: Celsius;
    readonly heatingPercentile?: HeatingPercent;
    readonly coolingPercentile?: CoolingPercent;
    readonly monthlyPercentile?: MonthlyPercent;
    readonly skyline?: Horizon;
    readonly groundReflectance?: Fraction;
    readonly soilConductivity?: number;
    readonly unheatedSpaceLoss?: WattsPerK;
    readonly heatRecovery?: Fraction;
    readonly ducts?: (typeof DUCT_LOCATIONS)[number];
    readonly fuel?: Fuel;
    readonly efficiency?: number;
    readonly fuelPrice?: number;
    readonly electricityPrice?: number;
}

declare const PSI: number;

declare const pumpPower: (flow: number, head: number, pump: number, motor: number) => number;

declare const Q: {
    readonly count: Quantity;
    readonly ratio: Quantity;
    readonly fraction: Quantity;
    readonly angle: Quantity;
    readonly hours: Quantity;
    readonly seconds: Quantity;
    readonly airChanges: Quantity;
    readonly temperature: Quantity;
    readonly temperatureDifference: Quantity;
    readonly degreeDays: Quantity;
    readonly length: Quantity;
    readonly elevation: Quantity;
    readonly distance: Quantity;
    readonly thickness: Quantity;
    readonly area: Quantity;
    readonly volume: Quantity;
    readonly liquidVolume: Quantity;
    readonly speed: Quantity;
    readonly mass: Quantity;
    readonly massPerArea: Quantity;
    readonly density: Quantity;
    readonly massFlow: Quantity;
    readonly airflow: Quantity;
    readonly waterFlow: Quantity;
    readonly pressure: Quantity;
    readonly vapourPressure: Quantity;
    readonly fanPressure: Quantity;
    readonly humidityRatio: Quantity;
    readonly enthalpy: Quantity;
    readonly gaugePressure: Quantity;
    readonly pumpHead: Quantity;
    readonly airflowPerArea: Quantity;
    readonly squareLoss: Quantity;
    readonly minutes: Quantity;
    readonly specificVolume: Quantity;
    readonly permeance: Quantity;
    readonly permeability: Quantity;
    readonly vapourResistance: Quantity;
    readonly vapourFlux: Quantity;
    readonly waterPerArea: Quantity;
    readonly leakageArea: Quantity;
    readonly energy: Quantity;
    readonly seasonalEnergy: Quantity;
    readonly electricEnergy: Quantity;
    readonly power: Quantity;
    readonly electricPower: Quantity;
    readonly shaftPower: Quantity;
    readonly dailyHeat: Quantity;
    readonly heatFlux: Quantity;
    readonly irradiance: Quantity;
    readonly powerDensity: Quantity;
    readonly dailyIrradiation: Quantity;
    readonly irradiation: Quantity;
    readonly uValue: Quantity;
    readonly resistance: Quantity;
    readonly conductance: Quantity;
    readonly loadCoefficient: Quantity;
    readonly loadCollectorRatio: Quantity;
    readonly conductivity: Quantity;
    readonly linearConductance: Quantity;
    readonly specificHeat: Quantity;
    readonly heatCapacity: Quantity;
    readonly heatCapacityPerArea: Quantity;
};

declare interface Quantity {
    readonly IP: Unit;
    readonly SI: Unit;
    readonly units: readonly Unit[];
    readonly decimals: Readonly<Record<UnitSystem, number>>;
}

declare function quantity(IP: Unit, SI: Unit, [ipDecimals, siDecimals]: readonly [number, number], others?: readonly Unit[]): Quantity;

declare const QUICK_GROUNDS: readonly ["slab", "basement", "crawl space"];

declare function quickAnswers(units?: UnitSystem): QuickHouse;

declare interface QuickHouse {
    readonly units: UnitSystem;
    readonly site: string;
    readonly floorArea: SquareMetres;
    readonly storeys: number;
    readonly proportions: number;
    readonly height: Metres;
    readonly wallR: M2KPerWatt;
    readonly roofR: M2KPerWatt;
    readonly ground: (typeof QUICK_GROUNDS)[number];
    readonly groundR: M2KPerWatt;
    readonly windowU: WattsPerM2K;
    readonly windowShgc: Fraction;
    readonly equatorGlass: SquareMetres;
    readonly eastGlass: SquareMetres;
    readonly westGlass: SquareMetres;
    readonly poleGlass: SquareMetres;
    readonly solarSystem?: string;
    readonly overhang: Metres;
    readonly airChanges: number;
}

declare function quickHouse(answers: QuickHouse): Building;

declare const RADIANS_PER_DEGREE: number;

declare const radiantFactors: (zone: Zone, kind: RadiantKind) => readonly number[];

declare interface RadiantFloor {
    readonly waterTemperature: Celsius;
    readonly roomTemperature: Celsius;
    readonly temperatureBelow: Celsius;
    readonly tubes: M2KPerWatt;
    readonly resistanceAbove: M2KPerWatt;
    readonly resistanceBelow: M2KPerWatt;
}

declare function radiantFloor(floor: RadiantFloor): {
    upward: WattsPerM2;
    downward: WattsPerM2;
    surface: Celsius;
};

declare type RadiantKind = "nonsolar" | "solar";

declare const radiantTimeLoad: (gains: Series, factors: Series, radiant: Fraction) => number[];

declare const radiatorOutput: (rated: number, ratedDifference: number, difference: number, exponent: number) => number;

declare function rankedDesigns(lcr: WattsPerM2K, climate: Climate, base?: Celsius): {
    design: PassiveDesign;
    ssf: Fraction;
    isPossible: boolean;
}[];

declare const RANKINE: number;

declare function readBuilding(grid: Grid, climate?: Climate): BuildingReading;

declare function readWeather(input: WeatherBytes, site?: Partial<Site>): ImportedWeather;

declare interface Recovery extends AirProcess {
    readonly exhaustLeaving: AirState;
    readonly exhaustCondenses: boolean;
}

declare const REFERENCE_OPERATION: Operation;

declare const referenceDesigns: () => readonly PassiveDesign[];

declare function refuseSupersaturated(name: string, dryBulb: Celsius, ratio: HumidityRatio, pressure: Pascals): void;

declare const relativeHumidity: (dryBulb: number, ratio: number, pressure: number) => number;

declare interface Remark {
    readonly text: string;
    readonly fields: readonly Field[];
}

declare function residentialLoads(house: RlfHouse, site: RlfSite, edition: Edition): RlfLoads;

declare function resolveBuilding(written: Building, climate?: Climate): ResolvedBuilding;

declare interface ResolvedBuilding extends Parts {
    readonly written: Building;
    readonly project: Project;
    readonly climate: Climate;
    readonly rooms: readonly Room[];
    readonly constructions: readonly Construction[];
    readonly glazings: readonly Glazing[];
}

declare interface ReturnPlenum {
    readonly plenumGain: Watts;
    readonly roomLoad: Watts;
    readonly roomTemperature: Celsius;
    readonly supplyTemperature: Celsius;
    readonly temperatureAbove: Celsius;
    readonly ceiling: WattsPerK;
    readonly floorAbove: WattsPerK;
    readonly pressure: Pascals;
}

declare function returnPlenum(plenum: ReturnPlenum): PlenumBalance;

declare interface RlfHouse {
    readonly dwelling: Dwelling;
    readonly heatingIndoor: Celsius;
    readonly coolingIndoor: Celsius;
    readonly floorArea: SquareMetres;
    readonly occupants: number;
    readonly roofAbsorptance: Fraction;
    readonly surfaces: readonly (Part & {
        readonly type: OpaqueSurface;
        readonly u: WattsPerM2K;
    })[];
    readonly windows: readonly (Part & RlfWindow)[];
    readonly slab: {
        readonly area: SquareMetres;
        readonly covering: M2KPerWatt;
        readonly edgeLoss: number;
    };
    readonly belowGradeLoss: Watts;
    readonly leakageArea: SquareMetres;
    readonly flueArea: SquareMetres;
    readonly stackHeight: Metres;
    readonly ventilation: Ventilation;
    readonly ducts: Ducts;
    readonly heater: Exclude<DuctDuty, "cooling">;
}

declare interface RlfLoads {
    readonly heating: SensibleLoad;
    readonly cooling: SensibleLoad;
    readonly latent: Watts;
}

declare interface RlfSite {
    readonly latitude: Degrees;
    readonly elevation: Metres;
    readonly heatingOutdoor: Celsius;
    readonly coolingOutdoor: Celsius;
    readonly dailyRange: Kelvin;
    readonly humidityDifference: number;
}

declare interface RlfWindow {
    readonly exposure: Exposure;
    readonly u: WattsPerM2K;
    readonly shgc: Fraction;
    readonly iac: Fraction;
    readonly transmission: Fraction;
    readonly overhang?: {
        readonly depth: Metres;
        readonly gap: Metres;
        readonly windowHeight: Metres;
    };
    readonly obstructed: Fraction;
}

declare interface Room extends Traced<"rooms">, Parts, FilledBut<RoomRow, "storey" | "airSystem"> {
    readonly volume: CubicMetres;
    readonly ventilationRates: {
        readonly perPerson: CubicMetresPerSecond;
        readonly perArea: number;
    };
    readonly sharedSurfaces: readonly Surface[];
}

declare interface Room_2 extends RoomContents {
    readonly zone: Zone;
}

declare const ROOM_MASSES: readonly ["light", "medium", "heavy"];

declare function roomCapacity(surfaces: readonly MassSurface[]): number;

declare interface RoomConditions {
    readonly heatingSetPoint?: Celsius;
    readonly coolingSetPoint?: Celsius;
    readonly airChanges?: number;
}

declare interface RoomContents {
    readonly temperature: Celsius;
    readonly relativeHumidity: Fraction;
    readonly surfaces: readonly Surface_2[];
    readonly windows: readonly Window_3[];
    readonly gains: readonly InternalGain[];
    readonly infiltration?: OutdoorAir;
    readonly ventilation?: OutdoorAir;
}

declare interface RoomHumidity {
    readonly room: AirState;
    readonly supplyMass: number;
    readonly supply: AirState;
    readonly coilIsWet: boolean;
}

declare function roomHumidity(room: CooledRoom): RoomHumidity;

declare function roomLoads(room: Room_2, day: DesignDay, method?: Method): HourlyLoads;

declare type RoomMass = keyof typeof SPACE_COEFFICIENTS;

declare function roomPeak(room: Room_2, days: readonly DesignDay[], method?: Method, basis?: PeakBasis): Peak & {
    loads: HourlyLoads;
};

declare interface RoomRow extends RoomConditions {
    readonly name?: string;
    readonly use?: RoomUse;
    readonly floorArea?: SquareMetres;
    readonly height?: Metres;
    readonly volume?: CubicMetres;
    readonly ventilation?: CubicMetresPerSecond;
    readonly mass?: (typeof ROOM_MASSES)[number];
    readonly carpet?: boolean;
    readonly storey?: string;
    readonly airSystem?: string;
}

declare function roomTransferLoad(gains: Series_2, weights: Weights): number[];

declare type RoomUse = keyof typeof USES;

declare function rootMeanSquare(values: readonly number[]): number;

declare interface Rows {
    readonly project: ProjectRow;
    readonly rooms: RoomRow;
    readonly constructions: ConstructionRow;
    readonly layers: LayerRow;
    readonly glazings: GlazingRow;
    readonly surfaces: SurfaceRow;
    readonly windows: WindowRow;
    readonly gains: GainRow;
}

declare interface Run {
    readonly temperatures: readonly Hourly[];
    readonly heating: readonly Hourly[];
    readonly cooling: readonly Hourly[];
    readonly balance: EnergyBalance;
}

declare function runDesignDay(network: Network, { watch, stepsPerHour }?: RunSettings): Run;

declare interface RunSettings {
    readonly watch?: readonly Node_2[];
    readonly stepsPerHour?: number;
}

export declare function runToEnd<Result>(task: Task<Result>): Result;

declare function runYear(network: Network, { watch, stepsPerHour }?: RunSettings): Task<Run>;

declare function saturationHumidityRatio(temperature: Celsius, pressure: Pascals): HumidityRatio;

declare const saturationPressure: (temperature: number) => number;

declare const saturationTemperature: (vapourPressure: number) => number;

declare interface SavingsCheck {
    readonly ssf: Fraction;
    readonly simulated?: Fraction;
    readonly least: Fraction;
    readonly most: Fraction;
    readonly verdict: "agrees" | "differs" | "impossible" | "unchecked";
    readonly words: string;
}

declare const scaledToU: (factors: readonly number[], u: number) => number[];

declare type Schedule = readonly Fraction[];

declare const SEA_LEVEL_PRESSURE: Pascals;

declare function searchStations(query: string): Station[];

declare interface Season {
    readonly s: readonly JoulesPerM2[];
    readonly dd: readonly KelvinDays[];
    readonly changedSavings?: (lcr: WattsPerM2K) => readonly Fraction[];
}

declare const seasonalHeat: (ua: number, degreeDays: number, solarSavings: number) => number;

declare interface SeasonSettings {
    readonly solarSavings: readonly Fraction[];
    readonly cycling: Cycling;
    readonly cutoff?: Celsius;
    readonly outside: OutsideRule;
}

declare interface SeasonTotals {
    load: Joules;
    heatPumpHeat: Joules;
    backupHeat: Joules;
    electricity: Joules;
    hoursOutside: Hours;
}

declare type Seconds = number;

declare function sensibleAirGain(flow: CubicMetresPerSecond, difference: Kelvin, elevation?: Metres): Watts;

declare type SensibleLoad = Readonly<Record<"opaque" | "windows" | "air" | "internal" | "ducts" | "total", Watts>>;

declare type Series = readonly number[];

declare type Series_2 = readonly number[];

declare interface ShadedWindow extends Overhang {
    readonly sill: Metres;
    readonly louvres?: Louvres;
}

declare interface Shading {
    readonly height: Metres;
    readonly width: Metres;
    readonly reveal: Metres;
    readonly overhang: Metres;
    readonly overhangGap: Metres;
    readonly leftFin: Metres;
    readonly rightFin: Metres;
    readonly finGap: Metres;
}

declare const shaftPower: (flow: number, rise: number, efficiency: number) => number;

declare const SHGF_PARTS: readonly ["total", "transmitted", "absorbed"];

declare type ShgfPart = (typeof SHGF_PARTS)[number];

declare type Show = (value: number, kind?: Quantity) => string;

declare function showValue(value: number, kind: Quantity | undefined, system: UnitSystem): string;

declare function simulateAfresh(building: SolarBuilding_2): Task<SimulatedYear>;

declare function simulateBuilding(zones: readonly BuildingZone[], climate: Climate): Task<Run>;

declare function simulatedBuilding({ nlc, systems }: SolarBuilding, climate: Climate, operation?: Operation): SolarBuilding_2;

declare function simulatedSsf(building: SolarBuilding_2, year: SimulatedYear): Fraction;

declare interface SimulatedYear {
    readonly outdoors: Hourly;
    readonly sun: Hourly;
    readonly room: Hourly;
    readonly storage: Hourly;
    readonly sunlitAir: Hourly;
    readonly auxiliary: Hourly;
    readonly removed: Hourly;
    readonly balance: EnergyBalance;
}

declare function simulateYear(building: SolarBuilding_2): Task<SimulatedYear>;

export declare namespace simulation {
    export {
        simulateBuilding,
        BuildingSurface,
        BuildingWindow,
        BuildingZone,
        fitDesign,
        correctedRtsLoads,
        generatedZone,
        heatBalanceLoads,
        InsideSurface,
        WholeRoom,
        Network,
        runDesignDay,
        runYear,
        EnergyBalance,
        Run,
        REFERENCE_OPERATION,
        Operation,
        annualResults,
        coldClearWeek,
        hoursAbove,
        hoursBetween_2 as hoursBetween,
        monthlyResults,
        simulatedSsf,
        simulateAfresh,
        simulateYear,
        SimulatedYear,
        SolarBuilding_2 as SolarBuilding
    }
}

declare const sinDeg: (angle: Degrees) => number;

declare interface Site extends Place {
    readonly name: string;
    readonly elevation: Metres;
}

declare interface SitedSystem {
    readonly construction: SystemConstruction;
    readonly share: Fraction;
    readonly siting: Siting;
}

declare interface Siting {
    readonly azimuth?: Degrees;
    readonly groundReflectance?: Fraction;
    readonly overhang?: Overhang;
    readonly horizon?: Horizon;
}

declare const SKY_MODELS: readonly ["isotropic", "Perez"];

declare type SkyModel = (typeof SKY_MODELS)[number];

declare interface SkyMoment {
    readonly sun: SunPosition;
    readonly beamNormal: WattsPerM2;
    readonly diffuseHorizontal: WattsPerM2;
}

declare interface Slab extends Traced<"surfaces">, InRoom {
    readonly area: SquareMetres;
    readonly length: Metres;
    readonly insulation: M2KPerWatt;
    readonly edgeLoss: number;
    readonly construction?: Construction;
}

declare const SLAB_EDGE_FACTORS: {
    readonly "8 in. block": readonly [0.68, 0.5];
    readonly "4 in. block": readonly [0.84, 0.49];
    readonly "metal stud": readonly [1.2, 0.53];
    readonly "perimeter duct": readonly [2.12, 0.72];
};

declare interface SlabDay {
    readonly releasedInSun: Joules;
    readonly releasedAfter: Joules;
    readonly lostBehind: Joules;
    readonly leftOver: Joules;
    readonly stored: Joules;
    readonly peakTemp: Celsius;
    at(hour: Hours): {
        readonly temp: Celsius;
        readonly toRoom: Watts;
    };
}

declare function slabDay(slab: SunlitSlab, solarGain: Joules, sunHours: Hours): SlabDay;

declare type SlabEdge = keyof typeof SLAB_EDGE_FACTORS;

declare function slabEdgeFactor(edge: SlabEdge, isInsulated: boolean): number;

declare function solAirTemperature(surface: OuterSurface, airTemp: Celsius, irradiance: WattsPerM2): Celsius;

declare interface SolarBuilding {
    readonly nlc: WattsPerK;
    readonly systems: readonly SolarSystem[];
}

declare interface SolarBuilding_2 {
    readonly construction: SystemConstruction;
    readonly lcr: WattsPerM2K;
    readonly climate: Climate;
    readonly operation?: Operation;
    readonly others?: readonly SitedSystem[];
}

declare function solarCoolingLoad(window: Window_3, zone: Zone, day: DesignDay): WattsPerM2[];

declare function solarGain(construction: SystemConstruction, climate: Climate, options?: SolarGainOptions): readonly JoulesPerM2[];

declare interface SolarGainOptions extends Siting {
    readonly tilt?: Degrees;
    readonly panes?: number;
    readonly uValue?: WattsPerM2K;
    readonly shgc?: Fraction;
    readonly absorptance?: Fraction;
}

declare function solarHeatGainFactor(beam: WattsPerM2, diffuse: WattsPerM2, cosIncidence: number, part?: ShgfPart, inward?: Fraction): WattsPerM2;

declare function solarIncrement({ nlc, systems }: SolarBuilding, climate: Climate): Kelvin;

declare function solarLoadRatio(fit: Correlation, lcr: WattsPerM2K, s: JoulesPerM2, dd: KelvinDays): number;

declare interface SolarRatios {
    readonly glassRatio: number;
    readonly incident: number;
    readonly transmitted: Fraction;
    readonly absorbed: Fraction;
}

declare function solarRatios(construction: SystemConstruction, climate: Climate, options?: SolarGainOptions): SolarRatios[];

declare function solarSavingsFraction(design: PassiveDesign, lcr: WattsPerM2K, climate: Climate, base?: Celsius): Fraction;

declare interface SolarSystem {
    readonly design: PassiveDesign;
    readonly area: SquareMetres;
    readonly options?: SolarGainOptions;
}

declare function solarTime(place: Place, day: number, standardTime: Hours): Hours;

declare interface Solid {
    readonly thickness: Metres;
    readonly conductivity: number;
    readonly density: number;
    readonly specificHeat: number;
}

declare function solidLayer({ thickness, conductivity, density, specificHeat }: Solid, name?: string): Layer;

declare type Source = readonly [origin: Origin, key: string];

declare interface Sourced {
    readonly source: string;
}

declare const SPACE_COEFFICIENTS: {
    readonly light: {
        readonly g: readonly [1.68, -1.73, 0.05];
        readonly p1: -0.82;
    };
    readonly medium: {
        readonly g: readonly [1.81, -1.89, 0.08];
        readonly p1: -0.87;
    };
    readonly heavy: {
        readonly g: readonly [1.85, -1.95, 0.1];
        readonly p1: -0.93;
    };
};

declare type Span = readonly [min: number, max: number];

declare const specificVolume: (dryBulb: number, ratio: number, pressure: number) => number;

declare type SquareMetres = number;

declare const STANDARD_BASE: Celsius;

declare const standardPressure: (elevation: number) => number;

declare function standardTemperature(elevation: Metres): Celsius;

declare interface Station {
    readonly name: string;
    readonly airport: string;
    readonly wmo: string;
    readonly latitude: number;
    readonly longitude: number;
    readonly timeZone: number;
    readonly elevation: number;
    readonly sunOffset: number;
}

declare function stationClimate(name: string): Climate;

declare const STATIONS: readonly Station[];

declare const STEFAN_BOLTZMANN = 5.670374419e-8;

declare function sum(values: ArrayLike<number>): number;

export declare namespace sun {
    export {
        tabulatedSky,
        airMass,
        clearSkyAt,
        clearSkyOnSurface,
        extraterrestrialIrradiance,
        AbcSky,
        ClearSky,
        OpticalDepthSky,
        SkyMoment,
        SurfaceIrradiance,
        daylight,
        designDay,
        designTemperatures,
        irradianceOn,
        DailyIrradiance,
        DesignDay,
        DesignDayInputs,
        designHumidityRatios,
        climateSite,
        designSite,
        DesignFigures,
        DesignSite,
        cosIncidence,
        declination,
        equationOfTime,
        hourAngle,
        profileAngle,
        solarTime,
        sunPosition,
        sunsetHourAngle,
        Orientation,
        Place,
        SunPosition
    }
}

declare function sunlitGlass(shading: Shading, sun: SunPosition, wallAzimuth: Degrees): Fraction;

declare interface SunlitSlab {
    readonly area: SquareMetres;
    readonly thickness: Metres;
    readonly density: number;
    readonly specificHeat: number;
    readonly absorptance: Fraction;
    readonly emittance: Fraction;
    readonly convection: WattsPerM2K;
    readonly backResistance?: M2KPerWatt;
    readonly roomTemp: Celsius;
}

declare function sunOn(latitude: Degrees, day: number, solarHour: Hours): SunPosition;

declare interface SunPatch {
    readonly share: Fraction;
    readonly reach: Metres;
}

declare function sunPatch(window: ShadedWindow, profile: Degrees | undefined): SunPatch;

declare interface SunPosition {
    readonly altitude: Degrees;
    readonly azimuth: Degrees;
}

declare function sunPosition(latitude: Degrees, sunDeclination: Degrees, sunHourAngle: Degrees): SunPosition;

declare function sunsetHourAngle(latitude: Degrees, sunDeclination: Degrees): Degrees;

declare interface Sunspace {
    readonly layout: (typeof SUNSPACE_LAYOUTS)[number];
    readonly shape: (typeof SUNSPACE_SHAPES)[number];
    readonly commonWall: (typeof COMMON_WALLS)[number];
    readonly glazedEnds: boolean;
}

declare const SUNSPACE_LAYOUTS: readonly ["attached", "semi-enclosed"];

declare const SUNSPACE_SHAPES: readonly ["vertical", "sloped", "vertical and sloped"];

declare interface SunSpell {
    readonly first: Hours;
    readonly last: Hours;
    readonly hours: Hours;
}

declare function sunSpell(window: ShadedWindow, outlook: Outlook, day: number): SunSpell | undefined;

declare type SunTrack = {
    readonly [Axis in keyof Direction]: Float64Array;
};

declare interface SunYear extends HourlySun {
    readonly track: SunTrack;
}

declare function sunYear(climate: Climate): SunYear;

declare function supplyAirflow(load: Watts, room: Celsius, supply: Celsius, pressure: Pascals): CubicMetresPerSecond;

declare interface Surface extends Traced<"surfaces">, InRoom, Orientation {
    readonly type: "wall" | "roof" | "floor" | "door";
    readonly beyond: Exclude<Surrounding, "ground"> | "room";
    readonly neighbour?: string;
    readonly construction: Construction;
    readonly grossArea: SquareMetres;
    readonly netArea: SquareMetres;
    readonly absorptance: Fraction;
}

declare interface Surface_2 extends OuterSurface, Orientation {
    readonly name: string;
    readonly area: SquareMetres;
    readonly uValue: WattsPerM2K;
    readonly layers?: readonly Layer[];
    readonly timeSeries: readonly Fraction[];
    readonly adjacent?: {
        readonly temperature?: Celsius;
    };
    readonly radiantFraction: Fraction;
    readonly toReturnAir: Fraction;
}

declare const SURFACE_TYPES: readonly ["wall", "roof", "floor", "door", "thermal bridge", "mass"];

declare function surfaceCapacity(layers: readonly Layer[], coupling: Coupling): Complex;

declare function surfaceCltd(surface: Surface_2, zone: Zone, day: DesignDay, roomTemp: Celsius): Kelvin[];

declare interface SurfaceIrradiance {
    readonly beam: WattsPerM2;
    readonly sky: WattsPerM2;
    readonly ground: WattsPerM2;
}

declare interface SurfaceRow {
    readonly name?: string;
    readonly room?: string;
    readonly type?: (typeof SURFACE_TYPES)[number];
    readonly beyond?: string;
    readonly construction?: string;
    readonly area?: SquareMetres;
    readonly facing?: Facing;
    readonly tilt?: Degrees;
    readonly absorptance?: Fraction;
    readonly length?: Metres;
    readonly edgeLoss?: number;
    readonly insulation?: M2KPerWatt;
    readonly depth?: Metres;
    readonly coupling?: Coupling;
}

declare type Surrounding = (typeof SURROUNDINGS)[number];

declare const SURROUNDINGS: readonly ["outdoors", "ground", "attic", "crawl space", "unheated space"];

declare function swingByCapacity({ systems }: SolarBuilding, climate: Climate, otherCapacity?: number): Kelvin;

declare function swingByFactors(building: SolarBuilding, climate: Climate): Kelvin;

declare const SYSTEM_FAMILIES: readonly ["direct gain", "Trombe wall", "water wall", "sunspace", "roof pond"];

declare interface SystemConstruction {
    readonly family: SystemFamily;
    readonly glazing: Glazing_2;
    readonly nightInsulation: M2KPerWatt;
    readonly absorptance: Fraction;
    readonly emittance: Fraction;
    readonly massRatio: number;
    readonly thickness: Metres;
    readonly heatCapacity: number;
    readonly conductivity?: number;
    readonly vented: boolean;
    readonly sunspace?: Sunspace;
    readonly tilt?: Degrees;
}

declare type SystemFamily = (typeof SYSTEM_FAMILIES)[number];

declare const TABLE_DETAILS: readonly ["months", "days", "hours"];

declare function tableDay(latitude: Degrees, month: number): DesignDay;

declare type TableDetail = (typeof TABLE_DETAILS)[number];

declare interface TableLayout {
    readonly heading: Position;
    readonly headerRow: number;
    readonly fields: Readonly<Record<string, FoundField>>;
    readonly rows: readonly number[];
    readonly spareRows: readonly number[];
}

declare type TableName = keyof Rows;

declare function tabulatedSky(day: number, latitude: Degrees, constants?: AbcConstants): AbcSky;

declare interface Taken {
    readonly value: number | string;
    readonly quantity?: Quantity;
    readonly from: string;
    readonly isAssumed: boolean;
}

declare const tanDeg: (angle: Degrees) => number;

export declare type Task<Result> = Generator<Fraction, Result, void>;

declare const TEMPERATURE_PROFILES: {
    readonly 2009: readonly [88, 92, 95, 98, 100, 98, 91, 74, 55, 38, 23, 13, 5, 0, 0, 6, 14, 24, 39, 50, 59, 68, 75, 82];
    readonly 2005: readonly [87, 92, 96, 99, 100, 98, 93, 84, 71, 56, 39, 23, 11, 3, 0, 3, 10, 21, 34, 47, 58, 68, 76, 82];
};

declare type TemperatureProfile = keyof typeof TEMPERATURE_PROFILES;

declare type Term = readonly number[];

declare interface Thermostat {
    readonly cyclesPerHour: number;
    readonly timeConstant: Seconds;
}

declare interface Thermostat_2 {
    readonly node: Node_2;
    readonly heatBelow: Celsius;
    readonly coolAbove: Celsius;
    readonly venting?: {
        readonly outdoors: Node_2;
        readonly conductance: WattsPerK;
    };
}

declare function timeAveragedLoad(gains: readonly number[], span: number, radiant: Fraction): number[];

declare function times<T>(count: number, make: (index: number) => T): T[];

declare function toCore(value: number, from: Unit): number;

declare function totalResistance(layers: readonly Layer[]): M2KPerWatt;

declare interface Traced<Table extends TableName = TableName> {
    readonly origin: Origin<Table>;
}

declare const tubeResistance: (spacing: number, diameter: number, conductivity: number) => number;

declare const TYPICAL_SOIL_CONDUCTIVITY: number;

declare const TYPICAL_WET_COIL: {
    readonly wetTime: 1200;
    readonly evaporationRatio: 0.6;
    readonly latentCapacityRatio: 1;
    readonly dryBulb: 26.7;
    readonly wetBulb: 19.4;
    readonly cyclesPerHour: 2.5;
    readonly timeConstant: 60;
    readonly standbyFraction: 0.01;
};

declare const unheatedRoomTemp: (conductances: readonly number[], farTemps: readonly number[], gain: number) => number;

declare interface Unit {
    readonly label: string;
    readonly factor: number;
    readonly offset: number;
    readonly aliases: readonly string[];
}

declare function unit(label: string, factor: number, aliases?: readonly string[], offset?: number): Unit;

export declare namespace units {
    export {
        FOOT,
        INCH,
        POUND,
        BTU,
        GALLON,
        PSI,
        RANKINE,
        MINUTE,
        HOUR,
        DAY,
        KILOWATT_HOUR,
        ZERO_CELSIUS,
        STEFAN_BOLTZMANN,
        Q,
        unit,
        quantity,
        toCore,
        fromCore,
        ip,
        asIp,
        findUnit,
        withUnit,
        showValue,
        UnitSystem,
        Unit,
        Quantity,
        Celsius,
        Kelvin,
        Degrees,
        Fraction,
        Hours,
        Seconds,
        Metres,
        SquareMetres,
        CubicMetres,
        CubicMetresPerSecond,
        Pascals,
        Joules,
        JoulesPerM2,
        Watts,
        WattsPerK,
        WattsPerM2,
        WattsPerM2K,
        M2KPerWatt,
        KelvinDays
    }
}

declare type UnitSystem = "IP" | "SI";

declare interface UseDefaults {
    readonly activity: Activity;
    readonly schedule: Schedule;
    readonly perPerson: CubicMetresPerSecond;
    readonly perArea: number;
}

declare const USES: {
    readonly dwelling: UseDefaults;
    readonly office: UseDefaults;
    readonly "meeting room": UseDefaults;
    readonly classroom: UseDefaults;
    readonly shop: UseDefaults;
    readonly restaurant: UseDefaults;
};

declare function uValue(layers: readonly Layer[]): WattsPerM2K;

declare const VAPOUR_SPECIFIC_HEAT = 1860;

declare function vapourEnthalpy(temperature: Celsius): JoulesPerKg;

declare interface VapourLayer {
    readonly name: string;
    readonly resistance: M2KPerWatt;
    readonly permeance: number;
}

declare const vapourPressure: (ratio: number, pressure: number) => number;

declare function vapourProfile(layers: readonly VapourLayer[], outdoor: MoistAir, indoor: MoistAir, isWet?: readonly boolean[]): Plane[];

declare interface Ventilation {
    readonly supply: CubicMetresPerSecond;
    readonly exhaust: CubicMetresPerSecond;
    readonly sensibleRecovery: Fraction;
    readonly totalRecovery?: Fraction;
}

declare function volumeOf(air: AirState): number;

declare interface Wall {
    readonly front: Node_2;
    readonly back: Node_2;
    readonly area: SquareMetres;
    readonly layers: readonly Layer[];
}

declare interface WallCorrelation {
    readonly form: "wall";
    readonly C: number;
    readonly D: number;
    readonly H: number;
    readonly LCRs: WattsPerM2K;
}

declare const WATER: {
    readonly density: 999;
    readonly specificHeat: 4186.8;
};

declare const waterDensity: (t: number) => number;

declare function waterExpansion(fill: Celsius, hottest: Celsius): Fraction;

declare const waterFlowForLoad: (load: number, difference: number, density: number, specificHeat: number) => number;

declare const waterToRoomDifference: (supply: number, returned: number, room: number) => number;

declare type Watts = number;

declare type WattsPerK = number;

declare type WattsPerM2 = number;

declare type WattsPerM2K = number;

export declare namespace weather {
    export {
        checkFileSize,
        WEATHER_LIMITS,
        readWeather,
        weatherReading,
        PositionNeededError,
        ImportedWeather,
        WeatherBytes
    }
}

declare const WEATHER_LIMITS: {
    readonly fileBytes: 100000000;
    readonly unpackedBytes: 100000000;
    readonly zipEntries: 200;
    readonly rows: 2000000;
    readonly years: 100;
};

declare type WeatherBytes = Uint8Array | ArrayBuffer | readonly (Uint8Array | ArrayBuffer)[];

declare function weatherReading(input: WeatherBytes, site?: Partial<Site>): Task<ImportedWeather>;

declare interface Weights {
    readonly v: readonly number[];
    readonly w: readonly number[];
}

declare function weightsFromFactors(factors: readonly Fraction[]): Weights;

declare const wetBulb: (dryBulb: number, ratio: number, pressure: number) => number;

declare function wetBulbOf(air: AirState): Celsius;

declare interface WetCoil extends Thermostat {
    readonly wetTime: Seconds;
    readonly evaporationRatio: number;
    readonly fanDelay?: Seconds;
    readonly latentCapacityRatio: number;
    readonly dryBulb: Celsius;
    readonly wetBulb: Celsius;
}

declare interface WholeLayerMonth extends MoistureMonth {
    readonly within: readonly number[];
}

declare interface WholeLayerPlane extends Plane {
    readonly within: number;
}

declare function wholeLayerProfile(layers: readonly VapourLayer[], outdoor: MoistAir, indoor: MoistAir): WholeLayerPlane[];

declare function wholeLayerYear(layers: readonly VapourLayer[], outdoor: readonly MoistAir[], indoor: readonly MoistAir[]): WholeLayerMonth[];

declare interface WholeRoom extends RoomContents {
    readonly inside: readonly InsideSurface[];
}

declare interface Window_2 extends Traced<"windows">, InRoom, Orientation {
    readonly surface?: string;
    readonly glazing: Glazing;
    readonly solarSystem?: PassiveDesign;
    readonly area: SquareMetres;
    readonly projectedArea: SquareMetres;
    readonly count: number;
    readonly width?: Metres;
    readonly height?: Metres;
    readonly sill?: Metres;
    readonly blinds: Fraction;
    readonly overhang: Metres;
    readonly overhangGap: Metres;
    readonly fins: Metres;
    readonly finGap: Metres;
    readonly skyline?: Horizon;
}

declare interface Window_3 extends Orientation {
    readonly name: string;
    readonly area: SquareMetres;
    readonly uValue: WattsPerM2K;
    readonly glazing: Glazing_3;
    readonly blinds?: Blinds;
    readonly shading?: Shading;
    readonly horizon?: Horizon;
    readonly radiantFraction: Fraction;
}

declare interface WindowGains {
    readonly sunlit: readonly Fraction[];
    readonly beam: readonly Watts[];
    readonly diffuse: readonly Watts[];
    readonly conduction: readonly Watts[];
}

declare function windowGains(window: Window_3, day: DesignDay, roomTemp: Celsius): WindowGains;

declare interface WindowRow {
    readonly name?: string;
    readonly surface?: string;
    readonly glazing?: string;
    readonly solarSystem?: string;
    readonly area?: SquareMetres;
    readonly width?: Metres;
    readonly height?: Metres;
    readonly count?: number;
    readonly room?: string;
    readonly facing?: Facing;
    readonly tilt?: Degrees;
    readonly sill?: Metres;
    readonly blinds?: Fraction;
    readonly overhang?: Metres;
    readonly overhangGap?: Metres;
    readonly fins?: Metres;
    readonly finGap?: Metres;
    readonly skyline?: Horizon;
}

declare function withoutFilms(layers: readonly Layer[]): readonly Layer[];

declare function withUnit(label: string, kind: Quantity | undefined, system: UnitSystem): string;

declare function wrapDegrees(angle: Degrees): Degrees;

declare interface WrittenCells {
    readonly building: Building;
    readonly layout: BuildingLayout;
    readonly units: UnitSystem;
    readonly problems: readonly PlacedProblem[];
}

declare const ZERO_CELSIUS = 273.15;

declare interface Zone {
    readonly name: string;
    readonly nonsolar: readonly Fraction[];
    readonly solar?: readonly Fraction[];
}

export { }

"""The words by which people head the columns of engines and converters."""

from shaftworks.core.tables.kind import FullLoad, Words

_COEFFICIENT = r"(?:коэф\w*(?: т)?|к т)"
_ENGINE = (
    r"engine|eng|motor|crankshaft|flywheel|shaft|e|двиг\w*|дв|д|дизеля|коленчатого|коленвала|вала|валу|на"
)
_FULL_LOAD = r"full|load|fullload|fl|wot|max|maximum|brake|net|gross|эффективн\w+|макс\w*|нетто|брутто"
_CONVERTER = r"converter|tc|гидротрансформатора|гдт|гтр|гт"
_PUMP = r"pump|impeller|input|in|p|1|насос\w*|колеса|н|вход\w*|на|валу"
_CAPACITY = rf"capacity(?: ?(?:factor|coefficient))?|cf|{_COEFFICIENT} емкости|энергоемкость"
_TORQUE = r"torque|trq|tq|moment|drehmoment|момент\w*"

SPEED = Words(
    r"speed|spd|rpm|revs|n|ne|nд|nдв|ω|ωe|omega|drehzahl|частота|обороты|оборотов|скорость",
    rf"{_ENGINE}|rotational|rotation|angular|вращения|число|угловая",
)
TORQUE = Words(
    rf"{_TORQUE}|m|me|mk|mкр|md|mд|mдв|mfull|t|te|ttq",
    rf"{_ENGINE}|{_FULL_LOAD}|крутящий|крут|кр|к",
    barred=r"drag|fric\w*|motoring|pumping|loss\w*|wheels?|axle|turbine|reserve|rise|error|schlepp\w*|reib\w*|"
    r"трени\w*|потер\w*|сопротивлени\w*|прокрутк\w*|колес\w*|турбин\w*|запас\w*|погрешн\w*",
)
POWER = Words(r"power|p|pe|n|ne|leistung|мощность", rf"{_ENGINE}|{_FULL_LOAD}")
FUEL_FLOW = Words(
    r"fuel|fc|gt|gт|g т|расход", rf"{_FULL_LOAD}|flow|rate|consumption|hourly|mass|часовой|топлива"
)
SPECIFIC_FUEL = Words(
    r"b?sfc|specific fuel|ge|g e|be|(?:удельный|уд) (?:эффективный )?расход|fuel|расход",
    rf"{_FULL_LOAD}|consumption|use|топлива",
)
TORQUE_RATIO = Words(
    rf"torque ?(?:ratio|multiplication)|ratio|tr|k|kт|kгт|μ|mue?|wandlung|{_COEFFICIENT} трансф\w*",
    rf"{_CONVERTER}|момента|крутящего|т",
)
EFFICIENCY = Words(
    rf"efficiency|eff|η|ηгт|eta|wirkungsgrad|кпд|к п д|{_COEFFICIENT} полезного действия", _CONVERTER
)
LAMBDA = Words(
    rf"(?:λ|lambda|лямбда)[1pнm]?|torque coefficient|{_COEFFICIENT} (?:входного |крутящего )?момента",
    rf"{_PUMP}|{_CONVERTER}",
)
PUMP_TORQUE_1000 = Words(
    rf"(?:{_TORQUE}|[mt] ?[pн1]?)(?: [^\W\d]+){{0,4}} ?[1-9]\d{{2,3}}|"
    rf"(?:pump|impeller|input) (?:{_TORQUE})|(?:{_TORQUE})(?: \w+)? (?:pump|impeller|насос\w*|вход\w*)|[mt] ?[pн1]",
    rf"{_PUMP}|{_CONVERTER}|rpm|об мин|крутящий|at|ref|reference|speed|[1-9]\d{{2,3}}",
    barred=r"turbine|output|out|drag|loss\w*|турбин\w*|выход\w*|потерь|[mt] ?[t2] ?\d*",
)
C_FACTOR = Words(rf"c ?(?:factor|фактор)|c|{_CAPACITY}", rf"{_PUMP}|{_CONVERTER}")
K_FACTOR = Words(rf"k ?(?:factor|фактор)|k|kf|{_CAPACITY}", rf"{_PUMP}|{_CONVERTER}")
AT_FULL_LOAD = FullLoad(
    "torque",
    control=r"throttle|pedal|accelerator|tps|rack|дроссел\w*|заслонк\w*|педал\w*|акселератор\w*|рейк\w*",
    load=r"load|last|нагрузк\w*|загрузк\w*",
    full=r"full|wot|volllast|100|внешн\w*|всх|полн\w*",
    part=r"part|partial|half|coast\w*|motoring|teillast|частичн\w*|выбег\w*|прокрутк\w*",
)

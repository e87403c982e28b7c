<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>shaftworks</name>
    <message>
      <source>ISO 286 defines {zone} only up to {limit}.</source>
      <translation>ISO 286 устанавливает поле {zone} только до {limit}.</translation>
    </message>
    <message>
      <source>Fits are known up to {limit}. Enter the clearance instead.</source>
      <translation>Посадки известны до {limit}. Задайте вместо посадки зазор.</translation>
    </message>
    <message>
      <source>“{zone}” is not known. The letters are {letters}, and the grades {first} to {last}.</source>
      <translation>Поле допуска «{zone}» неизвестно. Основные отклонения: {letters}; квалитеты — от {first} до {last}.</translation>
    </message>
    <message>
      <source>“{text}” is not a fit. Write the hole, then the shaft, as in H9/b9.</source>
      <translation>«{text}» — не посадка. Укажите отверстие, затем вал, например H9/b9.</translation>
    </message>
    <message>
      <source>This is not a Shaftworks library.</source>
      <translation>Это не библиотека Shaftworks.</translation>
    </message>
    <message>
      <source>The list may hold at most {limit} entries.</source>
      <translation>Элементов в списке может быть не больше {limit}.</translation>
    </message>
    <message>
      <source>The library has no “{name}”. The nearest name is “{known}”.</source>
      <translation>В библиотеке нет записи «{name}». Ближайшее название — «{known}».</translation>
    </message>
    <message>
      <source>{cause} The library file {file} cannot be read: {fault}</source>
      <translation>{cause} Файл библиотеки {file} не читается: {fault}</translation>
    </message>
    <message>
      <source>Steel</source>
      <translation>Сталь</translation>
    </message>
    <message>
      <source>Cast iron</source>
      <translation>Чугун</translation>
    </message>
    <message>
      <source>Aluminium alloy</source>
      <translation>Алюминиевый сплав</translation>
    </message>
    <message>
      <source>Bronze</source>
      <translation>Бронза</translation>
    </message>
    <message>
      <source>Gear steel</source>
      <translation>Сталь для зубчатых колёс</translation>
    </message>
    <message>
      <source>Bristle alloy</source>
      <translation>Сплав для щетинок</translation>
    </message>
    <message>
      <source>Oil</source>
      <translation>Масло</translation>
    </message>
    <message>
      <source>Engine</source>
      <translation>Двигатель</translation>
    </message>
    <message>
      <source>Torque converter</source>
      <translation>Гидротрансформатор (ГДТ)</translation>
    </message>
    <message>
      <source>Modulus of elasticity</source>
      <translation>Модуль упругости</translation>
    </message>
    <message>
      <source>Mean expansion coefficient from 20 °C</source>
      <translation>Средний коэффициент линейного расширения от 20 °C</translation>
    </message>
    <message>
      <source>Density</source>
      <translation>Плотность</translation>
    </message>
    <message>
      <source>Yield strength</source>
      <translation>Предел текучести</translation>
    </message>
    <message>
      <source>Tensile strength</source>
      <translation>Временное сопротивление</translation>
    </message>
    <message>
      <source>Contact endurance limit</source>
      <translation>Предел контактной выносливости</translation>
    </message>
    <message>
      <source>Safety factor, contact</source>
      <translation>Коэффициент запаса по контакту</translation>
    </message>
    <message>
      <source>Bending endurance limit</source>
      <translation>Предел выносливости при изгибе</translation>
    </message>
    <message>
      <source>Safety factor, bending</source>
      <translation>Коэффициент запаса по изгибу</translation>
    </message>
    <message>
      <source>Kinematic viscosity</source>
      <translation>Кинематическая вязкость</translation>
    </message>
    <message>
      <source>Specific heat</source>
      <translation>Удельная теплоёмкость</translation>
    </message>
    <message>
      <source>Temperature</source>
      <translation>Температура</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Название</translation>
    </message>
    <message>
      <source>Category</source>
      <translation>Категория</translation>
    </message>
    <message>
      <source>{text}</source>
      <translation>{text}</translation>
    </message>
    <message>
      <source>{source} (compared with a secondary source)</source>
      <translation>{source} (сверено по вторичному источнику)</translation>
    </message>
    <message>
      <source>{source} (not compared with the original)</source>
      <translation>{source} (с оригиналом не сверено)</translation>
    </message>
    <message>
      <source>Must be a group of named values.</source>
      <translation>Здесь нужна группа именованных значений.</translation>
    </message>
    <message>
      <source>Say where the value comes from, under “source”.</source>
      <translation>Укажите в «source», откуда взято значение.</translation>
    </message>
    <message>
      <source>Give either “value” or “points”.</source>
      <translation>Задайте либо «value», либо «points».</translation>
    </message>
    <message>
      <source>Give 2 to {limit} pairs of a temperature and a value.</source>
      <translation>Задайте от 2 до {limit} пар «температура — значение».</translation>
    </message>
    <message>
      <source>The same temperature is given twice.</source>
      <translation>Одна и та же температура задана дважды.</translation>
    </message>
    <message>
      <source>The entry needs a name.</source>
      <translation>У записи должно быть название.</translation>
    </message>
    <message>
      <source>Must be a list of at most {limit} entries.</source>
      <translation>Нужен список; число элементов — не больше {limit}.</translation>
    </message>
    <message>
      <source>Entry “{name}”: {cause}</source>
      <translation>Запись «{name}»: {cause}</translation>
    </message>
    <message>
      <source>“{name}” is not of a kind that fits here: {kinds}.</source>
      <translation>«{name}» сюда не подходит. Допустимые категории: {kinds}.</translation>
    </message>
    <message>
      <source>“{name}” has no value for “{property}”.</source>
      <translation>Для «{name}» не задано свойство «{property}».</translation>
    </message>
    <message>
      <source>“{name}” has data for “{property}” only from {low} to {high}.</source>
      <translation>Для «{name}» свойство «{property}» известно только от {low} до {high}.</translation>
    </message>
    <message>
      <source>{property} at {temperature}</source>
      <translation>{property} при {temperature}</translation>
    </message>
  </context>
</TS>

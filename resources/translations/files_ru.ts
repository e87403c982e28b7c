<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>shaftworks</name>
    <message>
      <source>The drawing does not fit on an A1 sheet. Shorten its technical requirements.</source>
      <translation>Чертёж не помещается на листе A1. Сократите технические требования.</translation>
    </message>
    <message>
      <source>“{calculation}” has no DXF drawing.</source>
      <translation>У расчёта «{calculation}» нет чертежа DXF.</translation>
    </message>
    <message>
      <source>“{value}” is not one of: {options}.</source>
      <translation>«{value}» нет среди допустимых значений: {options}.</translation>
    </message>
    <message>
      <source>This design has no part to draw yet. “Not checked” leads to the inputs that it lacks.</source>
      <translation>В этом проекте пока нет детали для чертежа. Список «Не проверено» ведёт к недостающим данным.</translation>
    </message>
    <message>
      <source>This design has no contour to cut.</source>
      <translation>У этой конструкции нет контура для резки.</translation>
    </message>
    <message>
      <source>{warning} A contour is written only for a design that passes.</source>
      <translation>{warning} Контур записывается только для конструкции, выполняющей все условия.</translation>
    </message>
    <message>
      <source>The folder {folder} is not empty. Choose a new or empty one.</source>
      <translation>Папка {folder} не пуста. Выберите новую или пустую.</translation>
    </message>
    <message>
      <source>“{calculation}” has no OpenFOAM model.</source>
      <translation>У расчёта «{calculation}» нет модели OpenFOAM.</translation>
    </message>
    <message>
      <source>The list may hold at most {limit} entries.</source>
      <translation>Элементов в списке может быть не больше {limit}.</translation>
    </message>
    <message>
      <source>{file} is being read, and would be lost. Choose another name.</source>
      <translation>Файл {file} сейчас читается и был бы потерян. Выберите другое имя.</translation>
    </message>
    <message>
      <source>Another program is writing to the library. Try again.</source>
      <translation>В библиотеку сейчас пишет другая программа. Повторите попытку.</translation>
    </message>
    <message>
      <source>The library already has a different “{name}”. Choose another name.</source>
      <translation>В библиотеке уже есть другая запись «{name}». Выберите другое название.</translation>
    </message>
    <message>
      <source>Must be text.</source>
      <translation>Здесь нужен текст.</translation>
    </message>
    <message>
      <source>Must be a group of named values.</source>
      <translation>Здесь нужна группа именованных значений.</translation>
    </message>
    <message>
      <source>This is not a Shaftworks project.</source>
      <translation>Это не проект Shaftworks.</translation>
    </message>
    <message>
      <source>A value is required.</source>
      <translation>Требуется значение.</translation>
    </message>
    <message>
      <source>Must be a list of the names of inputs.</source>
      <translation>Нужен список имён исходных данных.</translation>
    </message>
    <message>
      <source>The file is larger than the limit of {limit} MB.</source>
      <translation>Файл больше допустимых {limit} МБ.</translation>
    </message>
    <message>
      <source>{file} cannot be written: {reason}.</source>
      <translation>Не удалось записать {file}: {reason}.</translation>
    </message>
    <message>
      <source>{file} holds a project or a library, which would be lost. Choose another name.</source>
      <translation>В файле {file} хранится проект или библиотека, и он был бы потерян. Выберите другое имя.</translation>
    </message>
    <message>
      <source>The file name must end in one of: {suffixes}.</source>
      <translation>Имя файла должно оканчиваться на одно из: {suffixes}.</translation>
    </message>
  </context>
</TS>

<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>shaftworks</name>
    <message>
      <source>OpenFOAM was not found. Install it (Debian: apt-get install openfoam; on Windows, the same inside WSL), or start Shaftworks from a shell with its environment loaded. You can also export the case and solve it elsewhere, or use the 2-D method, which needs no other program.</source>
      <translation>OpenFOAM не найден. Установите его (Debian: apt-get install openfoam; в Windows — так же внутри WSL) или запустите Shaftworks из оболочки с его окружением. Можно также выгрузить задачу и решить её на другом компьютере либо выбрать двумерную методику, которой другие программы не нужны.</translation>
    </message>
    <message>
      <source>The run needs {program}, which was not found.</source>
      <translation>Для расчёта нужна программа {program}, но она не найдена.</translation>
    </message>
    <message>
      <source>OpenFOAM needs a temporary folder without spaces in its path. Set TMPDIR to one.</source>
      <translation>Для OpenFOAM нужна временная папка без пробелов в пути. Укажите её в TMPDIR.</translation>
    </message>
    <message>
      <source>The case has not been solved. Run its Allrun script first.</source>
      <translation>Задача не решена. Сначала запустите её сценарий Allrun.</translation>
    </message>
    <message>
      <source>The leakage had not settled after {count} iterations, so there is no result. Raise the iteration limit or try another mesh.</source>
      <translation>Утечка не установилась (итераций: {count}), поэтому результата нет. Увеличьте предел итераций или выберите другую сетку.</translation>
    </message>
    <message>
      <source>The fields of the last iteration, {count}, are missing. Let {solver} finish; after a parallel run, use reconstructPar.</source>
      <translation>Нет полей последней итерации ({count}). Дождитесь завершения {solver}; после параллельного расчёта выполните reconstructPar.</translation>
    </message>
    <message>
      <source>The mesh or the fields cannot be read. They must be complete, of this seal, and in ASCII; foamFormatConvert converts binary ones.</source>
      <translation>Сетку или поля прочитать не удалось. Они должны быть полными, относиться к этому уплотнению и иметь формат ASCII; двоичные преобразует foamFormatConvert.</translation>
    </message>
    <message>
      <source>{folder} is not a case exported by Shaftworks.</source>
      <translation>Папка {folder} не является задачей, экспортированной из Shaftworks.</translation>
    </message>
    <message>
      <source>The case is for another seal or operating point. It differs in: {inputs}.</source>
      <translation>Задача относится к другому уплотнению или режиму. Отличаются: {inputs}.</translation>
    </message>
    <message>
      <source>{file} was changed, so the case is no longer of this seal.</source>
      <translation>Файл {file} изменён, поэтому задача больше не относится к этому уплотнению.</translation>
    </message>
    <message>
      <source>The case cannot be read: {cause}</source>
      <translation>Задачу прочитать не удалось: {cause}</translation>
    </message>
    <message>
      <source>This computer has {found}, which cannot run the cases that Shaftworks writes. They need the openfoam.com line, v{oldest} or newer. The 2-D method needs no other program.</source>
      <translation>На этом компьютере установлен {found}; он не может решать задачи, которые пишет Shaftworks. Нужна ветвь openfoam.com, v{oldest} или новее. Двумерной методике другие программы не нужны.</translation>
    </message>
    <message>
      <source>OpenFOAM does not say which release it is. It printed: {cause}</source>
      <translation>OpenFOAM не сообщает свою версию. Он вывел: {cause}</translation>
    </message>
    <message>
      <source>OpenFOAM, iteration {count}: leakage {flow}</source>
      <translation>OpenFOAM, итерация {count}: утечка {flow}</translation>
    </message>
    <message>
      <source>The OpenFOAM run diverged after {count} iterations, so there is no result. Try another mesh, or the 2-D method.</source>
      <translation>Расчёт OpenFOAM разошёлся на итерации {count}, поэтому результата нет. Выберите другую сетку или метод 2D.</translation>
    </message>
    <message>
      <source>{program} failed: {cause}</source>
      <translation>Сбой {program}: {cause}</translation>
    </message>
    <message>
      <source>Running {program}…</source>
      <translation>Выполняется {program}…</translation>
    </message>
    <message>
      <source>Runs cannot be kept in this folder: {cause}</source>
      <translation>В этой папке нельзя сохранять расчёты: {cause}</translation>
    </message>
  </context>
</TS>

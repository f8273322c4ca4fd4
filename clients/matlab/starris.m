classdef starris
  % STARRIS  starris from MATLAB or Octave. The manual is docs/clients.md.
  %
  %   links = starris.channels('realizations', 10, 'surface.elements', 16);
  %   rows = starris.solve(links, 'schemes', {'es', 'ms'}, 'sinr.unicast', '10 dB');
  %   [rows, summary] = starris.run('out', 'out/mine', 'designers', struct('mine', @design));
  %
  % Settings are pairs of a study key and its value. The name of a study file may come before them.
  % run and serve need the folder +starris_parts beside this file.

  methods (Static)
    function links = channels(varargin)
      % Draws a study's channels: G is MxNxS, v_t and v_r are MxUxS, d_t and d_r are NxUxS.
      [folder, cleanup] = scratch(); %#ok<ASGLU>
      file = fullfile(folder, 'channels.mat');
      launch(folder, [{'channels', ['--to=' file]}, study_words(varargin)]);
      links = load(file);
    end

    function rows = solve(links, varargin)
      % Solves a struct of links, and gives a struct array: a row for each realization and point.
      % The pair 'realization', i gives the index of the first channel, which decides the random
      % draws. Without it, several channels count from 0, and a single one has draws of its own.
      [folder, cleanup] = scratch(); %#ok<ASGLU>
      rows = solved(folder, links, study_words(varargin), {});
    end

    function rows = score(links, design, varargin)
      % Checks and scores a struct of c_t, c_r and perhaps w, and gives rows as solve does. The
      % setting schemes names the rule that the design must keep, which is es without it.
      if ~isstruct(design) || ~isscalar(design)
        error('starris:refused', 'the design must be a struct with fields such as c_t and c_r');
      end
      if isfield(design, 'unknowns')
        for name = fieldnames(design.unknowns)'
          design.(['unknowns_' name{1}]) = design.unknowns.(name{1});
        end
      end
      design = rmfield(design, intersect(fieldnames(design), {'unknowns', 'extra', 'trace'}));
      [folder, cleanup] = scratch(); %#ok<ASGLU>
      file = fullfile(folder, 'design.mat');
      save(file, '-v7', '-struct', 'design');
      words = regexprep(study_words(varargin), '^--set=schemes=', '--set=designers.mine.scheme=');
      % The settings of solve may be given as they are.
      idle = {'method has no effect'};
      if isstruct(links) && isfield(links, 'G') && size(links.G, 3) < 8
        % So few designs often seem to follow another convention by chance.
        idle{end + 1} = 'the designs of mine';
      end
      rows = solved(folder, links, [{['--designs=mine=' file], '--set=schemes=[]'}, words], idle);
    end

    function [rows, summary] = run(varargin)
      % Runs or continues a study, and gives its results as load does. Beside settings, it takes
      % 'out', a struct of function handles as 'designers', one as 'channels', 'redo' and 'drop'.
      [own, settings] = run_arguments(varargin);
      [folder, cleanup] = scratch(); %#ok<ASGLU>
      if mod(numel(settings), 2) == 0
        settings = [{fullfile(folder, 'settings.conf')}, settings];
        write_text(settings{1}, 'output.designs = false');
      end
      words = study_words(settings);
      if ~isempty(own.channels)
        words = [drawn_channels(folder, own, words), words];
      end
      words = [{'run', ['--out=' own.out]}, own.removals, designer_words(folder, own.designers), words];
      start(folder, words);
      [status, messages] = starris_parts.attend(folder, own.designers);
      conclude(status, messages, warnings_in(messages));
      [rows, summary] = starris.load(own.out);
    end

    function serve(design)
      % Answers --designer with design(problem). What the function prints goes to standard error.
      requests = 0;
      if ~exist('OCTAVE_VERSION', 'builtin')
        requests = fopen('/dev/stdin', 'r');
      end
      % fgetl would wait for the line after.
      request = fscanf(requests, ' %[^\n]', 1);
      while ~isempty(request)
        fprintf(2, '%s', evalc('line = starris_parts.answer(design, request);'));
        fprintf('%s\n', line);
        if requests == 0
          fflush(1);
        end
        request = fscanf(requests, ' %[^\n]', 1);
      end
    end

    function [rows, summary] = load(results, purpose)
      % Reads a result folder on the local disk, as two structs with a field for each column.
      % With 'training', each row also has its channel, and its design has standard phases.
      [folder, cleanup] = scratch(); %#ok<ASGLU>
      file = fullfile(folder, 'rows.mat');
      words = {'export', ['--to=' file]};
      if nargin > 1
        words{end + 1} = ['--' validatestring(purpose, {'training'})];
      end
      launch(folder, [words, {'--', char(results)}]);
      rows = load(file);
      if nargout > 1
        summary = read_summary(fullfile(char(results), 'summary.csv'), rows);
      end
    end
  end
end

function [folder, cleanup] = scratch()
  if ispc()
    error('starris:failed', 'starris needs Linux or macOS: see docs/install.md');
  end
  folder = tempname();
  mkdir(folder);
  % After an error or Ctrl-C, a run that is still at work there is stopped first.
  ending = 'cd "$1" || exit; : >stop; [ -e running ] && until [ -e status ]; do sleep 0.1; done; rm -rf "$1"';
  command = command_of({'sh', '-c', ending, 'sh', folder});
  cleanup = onCleanup(@() system(command));
end

function rows = solved(folder, links, words, idle)
  if ~isstruct(links) || ~isscalar(links)
    error('starris:refused', 'the links must be a struct with the fields G, v_t and v_r');
  end
  file = fullfile(folder, 'links.mat');
  save(file, '-v7', '-struct', 'links');
  defaults = not_in(words, [{'--set=realizations=null'}, axes_words(links)]);
  words = [{'solve', '--json', ['--channels=' file]}, defaults, numbered(words, links)];
  lines = split_lines(launch(folder, words, idle{:}));
  rows = cellfun(@decoded_row, lines(strncmp(lines, '{', 1)), 'UniformOutput', false);
  rows = vertcat(rows{:});
end

function [own, settings] = run_arguments(given)
  own = struct('out', '', 'designers', struct(), 'channels', [], 'removals', {{}});
  settings = given(1:mod(numel(given), 2));
  is_handle = @(value) isa(value, 'function_handle');
  for i = numel(settings) + 1:2:numel(given)
    [key, value] = given{i:i + 1};
    if strcmp(key, 'out')
      own.out = char(value);
    elseif any(strcmp(key, {'redo', 'drop'}))
      own.removals = [own.removals, strcat(['--' char(key) '='], reshape(cellstr(value), 1, []))];
    elseif strcmp(key, 'designers') && isstruct(value) && all(structfun(is_handle, value))
      own.designers = value;
    elseif strcmp(key, 'channels') && is_handle(value)
      own.channels = value;
    else
      settings = [settings, given(i:i + 1)]; %#ok<AGROW>
    end
  end
  if isempty(own.out)
    error('starris:refused', 'name a folder for the results, as in ''out'', ''out/my-study''');
  end
end

function words = designer_words(folder, designers)
  % A folder keeps a hash of each command, which thus has the function's checksum and no path.
  words = {};
  for name = fieldnames(designers)'
    code = checksum(folder, starris_parts.describe(designers.(name{1})));
    words{end + 1} = sprintf('--designer=%s=exec bash "$STARRIS_RELAY" %s %s', name{1}, name{1}, code); %#ok<AGROW>
  end
  if ~isempty(words)
    % More threads would wait for this one process, on the rows' clocks.
    words{end + 1} = '--master=local[1]';
  end
end

function words = drawn_channels(folder, own, study)
  % The files' folder is named after their content, so a changed model overwrites no earlier ones.
  launch(folder, [{'channels', '--plan', ['--to=' fullfile(folder, 'plan')]}, study]);
  plan = jsondecode(read_text(fullfile(folder, 'plan')));
  drawn = fullfile(folder, 'drawn');
  mkdir(drawn);
  content = '';
  for which_case = plan.cases(:)'
    links = starris_parts.draw(own.channels, which_case, plan);
    save(fullfile(drawn, [which_case.name '.mat']), '-v7', '-struct', 'links');
    content = checksum(folder, [content, which_case.name, starris_parts.describe(links)]);
  end
  home = fullfile([regexprep(own.out, '/+$', '') '-channels'], content);
  if system(command_of({'sh', '-c', 'mkdir -p -- "$2" && mv -- "$1"/* "$2"', 'sh', drawn, home})) ~= 0
    error('starris:refused', 'cannot write the channels to %s', home);
  end
  words = [{['--channels=' fullfile(home, '{}.mat')]}, not_in(study, axes_words(links))];
end

function code = checksum(folder, text)
  write_text(fullfile(folder, 'summed'), text);
  [~, printed] = system(['cksum <' quoted(fullfile(folder, 'summed'))]);
  code = strjoin(regexp(printed, '\d+', 'match'), '-');
end

function start(folder, words)
  % Runs the launcher in the background, for starris_parts.attend.
  if exist('OCTAVE_VERSION', 'builtin')
    owner = getpid();
  else
    owner = feature('getpid');
  end
  keeper = fullfile(fileparts(mfilename('fullpath')), '+starris_parts', 'engine.sh');
  fclose(fopen(fullfile(folder, 'messages'), 'w'));
  shell(folder, sprintf(': >%s\n%s </dev/null >/dev/null 2>&1 &', quoted(fullfile(folder, 'running')), ...
                        command_of([{'bash', keeper, folder, sprintf('%d', owner), launcher()}, words])));
end

function words = axes_words(links)
  % Names the standard layout where the links have it, since equal sizes would leave it in doubt.
  words = {};
  if ~isfield(links, 'G')
    return
  end
  [M, N, S] = size(links.G);
  hops = {'g', 'MNS', M, {'G'}; 'v', 'MUS', M, {'v_t', 'v_r'}; 'd', 'NUS', N, {'d_t', 'd_r'}};
  for i = 1:size(hops, 1)
    [hop, letters, height, names] = hops{i, :};
    names = names(isfield(links, names));
    fits = @(link) isempty(link) || (size(link, 1) == height && size(link, 3) == S);
    if ~isempty(names) && all(cellfun(@(name) fits(links.(name)), names))
      % An array of one realization has no third axis, and could then be read in two ways.
      words{end + 1} = ['--set=channels.' hop '.axes=' letters(1:2 + (S > 1))]; %#ok<AGROW>
    end
  end
end

function defaults = not_in(words, defaults)
  % Leaves out the keys that the user sets, since a key that is given twice gets a warning.
  keys = @(list) regexprep(list, '^(--set=[^=]*)=.*$', '$1');
  defaults = defaults(~ismember(keys(defaults), keys(words)));
end

function words = numbered(words, links)
  % The index of the first channel is an option of solve, and no key of a study.
  words = regexprep(words, '^--set=realization=', '--numbering=');
  if ~any(strncmp(words, '--numbering=', 12)) && isfield(links, 'G') && size(links.G, 3) == 1
    words = [{'--numbering=content'}, words];
  end
end

function words = study_words(settings)
  study = {};
  if mod(numel(settings), 2) == 1
    study = {'--', text_of(settings{1})};
    settings = settings(2:end);
  end
  words = {};
  for i = 1:2:numel(settings)
    words = [words, assignments(text_of(settings{i}), settings{i + 1})]; %#ok<AGROW>
  end
  words = [words, study];
end

function words = assignments(key, value)
  % A struct is a group of keys. Its fields have _ for -, except in names that the user chooses.
  if ~(isstruct(value) && isscalar(value))
    words = {['--set=' key '=' text_of(value)]};
    return
  end
  words = {};
  if isempty(fieldnames(value))
    words = {['--set=' key '={}']};
  end
  for field = fieldnames(value)'
    name = field{1};
    if isempty(regexp(key, '(^|\.)(constants|unknowns|designers|parameters|figures)$', 'once'))
      name = strrep(name, '_', '-');
    end
    words = [words, assignments([key '.' name], value.(field{1}))]; %#ok<AGROW>
  end
end

function text = text_of(value)
  if ischar(value) || (isa(value, 'string') && isscalar(value))
    text = char(value);
  elseif isempty(value)
    text = 'null';
  elseif isnumeric(value) && isscalar(value) && isreal(value)
    text = sprintf('%.15g', value);
    if isinteger(value)
      text = sprintf('%d', value);
    elseif str2double(text) ~= value
      text = sprintf('%.17g', value);
    end
  elseif islogical(value) && isscalar(value)
    text = mat2str(value);
  elseif iscell(value) || (isvector(value) && ~isscalar(value))
    if ~iscell(value)
      value = num2cell(value);
    end
    text = ['[' strjoin(cellfun(@item_of, value(:)', 'UniformOutput', false), ', ') ']'];
  else
    error('starris:refused', 'a setting must be text, a real number, a vector, a cell array or a struct');
  end
end

function text = item_of(value)
  text = text_of(value);
  if ischar(value) || isa(value, 'string')
    text = jsonencode(text);
  end
end

function output = launch(folder, words, varargin)
  % Runs the launcher, and gives its standard output. Warnings with any further text are left out.
  in_folder = @(name) quoted(fullfile(folder, name));
  status = shell(folder, sprintf('said=$(%s 2>&1 >%s </dev/null)\nstatus=$?\nprintf %%s "$said" >%s\nexit $status', ...
                                 command_of([{launcher()}, words]), in_folder('output'), in_folder('messages')));
  messages = read_text(fullfile(folder, 'messages'));
  notes = warnings_in(messages);
  for idle = varargin
    notes = notes(cellfun(@isempty, strfind(notes, idle{1})));
  end
  conclude(status, messages, notes);
  output = read_text(fullfile(folder, 'output'));
end

function status = shell(folder, script)
  % By a file, because MATLAB's system uses the login shell, which may be csh.
  write_text(fullfile(folder, 'script'), script);
  status = system(['sh ' quoted(fullfile(folder, 'script'))]);
end

function notes = warnings_in(messages)
  % A warning goes on in the indented lines after it.
  notes = regexp(messages, '(?<=warning: )[^\n]*(\n  [^\n]*)*', 'match');
end

function conclude(status, messages, warnings)
  reworded = @(text) strtrim(regexprep(text, ...
    {'--set (?=[^\s=]*=)', 'with --set', '--(redo|drop) ([\w-]+)', 'command, script or file has'}, ...
    {'the setting ', 'in the settings', '''$1'', ''$2''', 'code, or a function or value that it uses, has'}));
  reason = reworded(regexprep(messages, '^.*?error: ', '', 'once'));
  if status == 2
    error('starris:refused', '%s', reason);
  elseif status == 126 || status == 127
    error('starris:failed', 'cannot start starris: set STARRIS to its launcher (%s)', reason);
  elseif status ~= 0
    error('starris:failed', 'starris ended with status %d: %s', status, reason);
  end
  before = warning('off', 'backtrace');
  cleanup = onCleanup(@() warning(before.state, 'backtrace')); %#ok<NASGU>
  for i = 1:numel(warnings)
    warning('starris:warning', '%s', reworded(warnings{i}));
  end
end

function command = command_of(words)
  command = strjoin(cellfun(@quoted, words, 'UniformOutput', false), ' ');
end

function path = launcher()
  path = getenv('STARRIS');
  if isempty(path)
    path = fullfile(fileparts(fileparts(fileparts(mfilename('fullpath')))), 'starris');
    if exist(path, 'file') ~= 2
      path = 'starris';
    end
  end
end

function word = quoted(text)
  word = ['''' strrep(text, '''', '''\''''') ''''];
end

function row = decoded_row(line)
  row = rmfield(jsondecode(line), 'point_id');
  for name = {'coefficients', 'beamformers'}
    pairs = row.(name{1});
    if ~isempty(pairs)
      row.(name{1}) = complex(pairs(:, :, 1), pairs(:, :, 2)).';
    end
  end
  if ~isempty(row.scattering)
    row.scattering = permute(complex(row.scattering(:, :, :, 1), row.scattering(:, :, :, 2)), [2 3 1]);
  end
end

function summary = read_summary(path, rows)
  lines = split_lines(read_text(path));
  cells = cellfun(@(line) regexp([line ','], '("([^"]|"")*"|[^,]*),', 'match'), lines, 'UniformOutput', false);
  cells = strrep(regexprep(vertcat(cells{:}), {',$', '^"|"$', '^''(?=[-=+@])'}, ''), '""', '"');
  summary = struct();
  for i = 1:size(cells, 2)
    name = regexprep(cells{1, i}, '\W', '_');
    column = cells(2:end, i);
    if ~(isfield(rows, name) && iscell(rows.(name)))
      column = str2double(regexprep(column, {'^true$', '^false$'}, {'1', '0'}));
    end
    summary.(name) = column;
  end
end

function lines = split_lines(text)
  lines = regexp(text, '[^\r\n]+', 'match');
end

function text = read_text(path)
  [file, reason] = fopen(path, 'r');
  if file < 0
    error('starris:refused', 'cannot read %s: %s', path, reason);
  end
  bytes = fread(file, [1 Inf], '*uint8');
  fclose(file);
  text = '';
  if ~isempty(bytes)
    text = native2unicode(bytes, 'UTF-8');
  end
end

function write_text(path, text)
  file = fopen(path, 'w');
  fwrite(file, unicode2native([text, char(10)], 'UTF-8'));
  fclose(file);
end

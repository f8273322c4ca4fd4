function text = describe(value)
  % All that a function handle computes with: its values, and the code of yours that it can reach.
  rehash();
  text = of_value(value, containers.Map());
end

function text = of_value(value, seen)
  if isa(value, 'function_handle')
    about = functions(value);
    text = of_code(func2str(value), seen);
    if isfield(about, 'file') && ~isempty(about.file)
      text = [text, of_file(about.file, seen)];
    end
    if isfield(about, 'workspace')
      text = [text, of_value(about.workspace, seen)];
    end
  elseif iscell(value)
    parts = cellfun(@(item) of_value(item, seen), value(:)', 'UniformOutput', false);
    text = ['{' strjoin(parts, ',') '}'];
  elseif isstruct(value)
    text = of_value({fieldnames(value), struct2cell(value)}, seen);
  elseif ischar(value)
    text = of_code(value(:)', seen);
  elseif isnumeric(value) || islogical(value)
    numbers = full(double(value(:)));
    text = sprintf('%.17g ', size(value), real(numbers), imag(numbers));
  elseif isa(value, 'containers.Map')
    text = of_value({keys(value), values(value)}, seen);
  else
    text = evalc('disp(value)');
  end
end

function text = of_code(code, seen)
  % Any word may name a function, even one in a text for feval.
  text = regexprep(code, '(^|\n)[ \t]*%[^\n]*', '');
  words = [regexp(text, '[A-Za-z]\w*', 'match'), regexp(text, '[A-Za-z]\w*(\.\w+)+', 'match')];
  for word = reshape(unique(words), 1, [])
    if ~isKey(seen, word{1})
      seen(word{1}) = true;
      [file, typed] = definition(word{1});
      text = [text, of_file(file, seen), of_code(typed, seen)]; %#ok<AGROW>
    end
  end
end

function [file_of_word, code_of_word] = definition(word_to_find)
  % These variables hide functions from which, so they have unlikely names.
  file_of_word = '';
  code_of_word = '';
  if exist(word_to_find) == 103 %#ok<EXIST> Octave's function from a script or the prompt.
    code_of_word = evalc(['type ' word_to_find]);
  elseif any(exist(word_to_find) == [2 3 6 8]) || any(word_to_find == '.') %#ok<EXIST>
    file_of_word = which(word_to_find);
  end
end

function text = of_file(file, seen)
  text = '';
  ours = fileparts(fileparts(mfilename('fullpath')));
  libraries = {fullfile(matlabroot(), 'toolbox'), fullfile(matlabroot(), 'share', 'octave'), ...
               fullfile(ours, 'starris.m')};
  is_library = any(cellfun(@(start) strncmp(file, start, numel(start)), libraries));
  if isempty(regexp(file, '\.(m|p|mat|mex\w*)$', 'once')) || is_library || isKey(seen, file) ...
      || exist(file, 'file') == 0
    return
  end
  seen(file) = true;
  if ~strcmp(file(end - 1:end), '.m')
    source = fopen(file, 'r');
    text = sprintf('%02x', fread(source));
    fclose(source);
    return
  end
  % Old files are often not in UTF-8, which Octave's regexp insists on.
  code = fileread(file);
  code(code > 127) = '?';
  text = of_code(code, seen);
  folder = fullfile(fileparts(file), 'private');
  for helper = reshape(dir(fullfile(folder, '*.m')), 1, [])
    text = [text, of_file(fullfile(folder, helper.name), seen)]; %#ok<AGROW>
  end
end

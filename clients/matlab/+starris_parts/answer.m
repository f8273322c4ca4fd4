function line = answer(design, request)
  % The line of JSON with which a function answers this one.
  problem = decoded(request);
  try
    rng(problem.seed);
    fields = proposal(design(problem));
  catch failure
    fprintf(2, 'error in %s: %s\n', func2str(design), failure.message);
    fields = {['"error":' jsonencode(['an error: ' failure.message])], '"crashed":true'};
  end
  line = object([{sprintf('"realization":%d', problem.realization)}, fields]);
end

function problem = decoded(request)
  % The links get a column for each user, as starris.channels gives them.
  problem = jsondecode(request);
  joined = @(pairs) complex(pairs(:, :, 1), pairs(:, :, 2));
  problem.G = joined(problem.G);
  for name = {'v_t', 'v_r', 'd_t', 'd_r'}
    if isempty(problem.(name{1}))
      problem.(name{1}) = zeros(size(problem.G, 1 + (name{1}(1) == 'd')), 0);
    else
      problem.(name{1}) = joined(problem.(name{1})).';
    end
  end
end

function fields = proposal(design)
  if ~(isstruct(design) && isscalar(design))
    error('starris:refused', 'a design is one struct, with fields such as c_t and c_r');
  end
  fields = {};
  for name = fieldnames(design)'
    value = design.(name{1});
    if isempty(value) || strcmp(name{1}, 'realization')
      continue
    end
    switch name{1}
      case 'error'
        text = jsonencode(value);
      case 'extra'
        text = named(value, @numbers);
      case 'trace'
        if ~iscell(value)
          value = num2cell(value);
        end
        text = list(cellfun(@(step) object(proposal(step)), value, 'UniformOutput', false));
      case 'unknowns'
        text = named(value, @pairs);
      case 'scattering'
        text = list({pairs(value(:, :, 1).'), pairs(value(:, :, 2).')});
      otherwise
        text = pairs(value);
    end
    fields{end + 1} = ['"' name{1} '":' text]; %#ok<AGROW>
  end
end

function text = named(values, spelled)
  if ~(isstruct(values) && isscalar(values))
    error('starris:refused', 'extra and unknowns are structs of numbers, not %s', class(values));
  end
  text = object(cellfun(@(x) ['"' x '":' spelled(values.(x))], fieldnames(values), 'UniformOutput', false));
end

function text = numbers(value)
  % jsonencode would make 0 of a small number, such as a residual.
  if isnumeric(value) && isscalar(value) && isreal(value) && isfinite(value)
    text = sprintf('%.17g', double(value));
  else
    text = jsonencode(value);
  end
end

function text = pairs(matrix)
  % A list for each column, with [re, im] for each number. jsonencode would round them.
  if ~(isnumeric(matrix) || islogical(matrix))
    error('starris:refused', 'the parts of a design are arrays of numbers, not %s', class(matrix));
  end
  entries = full(double(matrix(:))).';
  column = list(repmat({'[%.17g,%.17g]'}, 1, size(matrix, 1)));
  text = sprintf([column ','], [real(entries); imag(entries)]);
  text = ['[' strrep(text(1:end - 1), 'Inf', 'Infinity') ']'];
end

function text = list(items)
  text = ['[' strjoin(items(:)', ',') ']'];
end

function text = object(fields)
  text = ['{' strjoin(fields(:)', ',') '}'];
end

function links = draw(model, which_case, plan)
  % All realizations of one case of a study, as starris.channels lays them out.
  state = rng();
  cleanup = onCleanup(@() rng(state));
  request = rmfield(which_case, 'name');
  for s = plan.realizations:-1:1
    % Every case gets the same seeds, which makes its curves smooth.
    request.realization = s - 1;
    request.seed = mod(mod(plan.seed, 2 ^ 21) * 2654435761 + s - 1, 2 ^ 32 - 1);
    rng(request.seed);
    draws{s} = model(request);
    if ~(isstruct(draws{s}) && isfield(draws{s}, 'G') && isequal(sizes(draws{s}), sizes(draws{end})))
      error('starris:refused', ['the channel function must give a struct with G, v_t and v_r, ' ...
                                'always of the same size, but did not for realization %d'], s - 1);
    end
  end
  draws = [draws{:}];
  links = struct();
  for name = fieldnames(draws)'
    if strcmp(name{1}, 'surface_table')
      links.surface_table = draws(1).surface_table;
    elseif ~isempty(draws(1).(name{1}))
      links.(name{1}) = cat(3, draws.(name{1}));
    end
  end
end

function all_sizes = sizes(links)
  all_sizes = structfun(@size, links, 'UniformOutput', false);
end

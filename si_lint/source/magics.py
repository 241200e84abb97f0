"""What IPython's own magics do with the text that they are given."""

import re

# These run Python: the rest of their line, after the options given here, and a cell's body.
CODE_MAGICS = {
    "time": re.compile(r"\s+--no-raise-error"),
    "timeit": re.compile(r"(?:\s+-[tcqo]*[nrpv]\s*\S+|\s+-[tcqo]+(?!\S))*"),
    "prun": re.compile(r"(?:\s+-[rq]*[DlsT]\s*\S+|\s+-[rq]+(?!\S))*"),
    "debug": re.compile(r"\s+(?:-b|--breakpoint)[\s=]*\S+"),
}

# The body of these cannot set the notebook's names. That of an extension's magic may.
FOREIGN_CELL_MAGICS = frozenset(
    """! HTML SVG bash cmd code_wrap file html javascript js latex markdown perl pypy python python2
    python3 ruby script sh svg sx system writefile""".split()
)

# Those of IPython, of its Jupyter kernel, and its shell commands on any system.
LINE_MAGICS = frozenset(
    """alias alias_magic autoawait autocall automagic autosave bookmark cat cd clear cls code_wrap
    colors conda config connect_info copy cp ddir debug dhist dirs doctest_mode echo ed edit env gui
    hist history killbgscripts ldir less lf lk ll load load_ext loadpy logoff logon logstart
    logstate logstop ls lsmagic lx macro magic mamba man matplotlib micromamba mkdir more mv
    notebook page pastebin pdb pdef pdoc pfile pinfo pinfo2 pip popd pprint precision prun psearch
    psource pushd pwd pycat pylab qtconsole quickref recall rehashx reload_ext ren rep rerun reset
    reset_selective rm rmdir run save sc set_env sx system tb time timeit unalias unload_ext uv who
    who_ls whos xdel xmode""".split()
)

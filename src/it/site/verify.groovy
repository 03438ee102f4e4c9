def site = new File(basedir, 'target/site')

assert new File(site, 'project-reports.html').text.contains('href="oddsmith/index.html"')
assert new File(site, 'oddsmith/index.html').text.contains('trial/index.html')
assert new File(site, 'oddsmith/trial/index.html').text.contains('<svg')
assert new File(basedir, 'build.log').text.contains('trial: 1 reproduced')
